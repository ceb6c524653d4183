using Unpopular.Accounts.Passkeys;

namespace Unpopular.Accounts.ResetPassword;

/// <summary>What the link of a reset or a take-back is about to change.</summary>
/// <param name="Email">The address that the account will have.</param>
/// <param name="Items">The ways in that stay, unless they are named in remove.</param>
/// <param name="Going">Those that a take-back removes in any case.</param>
internal sealed record Recovery(
    string Username,
    string Email,
    IReadOnlyList<WayIn> Items,
    IReadOnlyList<WayIn> Going,
    bool EndsTwoStep
);

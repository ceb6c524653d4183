using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.Shared;

/// <summary>One's own account. No one else is ever shown the address.</summary>
/// <param name="OpenId">The issuer and subject of the connected OpenID Connect identity.</param>
internal sealed record AccountJson(
    string Username,
    string Email,
    bool IsVerified,
    Role Role,
    string Language,
    string? AvatarUrl,
    bool HasTwoStep,
    string? OpenId,
    DateTime JoinedAt
)
{
    public static AccountJson Of(Account account, PublicAddress address) =>
        new(
            account.Username,
            account.Email,
            account.IsVerified,
            account.Role,
            account.Language,
            AvatarUrlOf(account, address),
            account.HasTwoStep,
            account.OpenIdKey,
            account.JoinedAt.UtcDateTime
        );

    public static string? AvatarUrlOf(Account account, PublicAddress address)
    {
        if (account.Avatar is null)
            return null;

        var largest = account.Avatar.UrlAt(int.MaxValue);
        return address.Of(largest);
    }
}

using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.UseTwoStep;

/// <summary>
/// Two-step sign-in needs a verified address. Otherwise someone could sign up with another's address, and keep its
/// owner out even after a password reset.
/// </summary>
[Authorize(OpenTo.Verified)]
[CredentialAttempt]
internal sealed class TwoStepModel(TwoStepHandler handler, IDocumentSession session, Caller caller)
    : OwnAccountPage(session, caller)
{
    private const int LongestSecret = 64;

    /// <summary>It is set during the set-up, for the member to give to their app.</summary>
    public AuthenticatorKey? Key { get; private set; }

    /// <summary>The codes that this request made, which are shown only now.</summary>
    public RecoveryCodes? Recovery { get; private set; }

    public async Task<IActionResult> OnPostBeginAsync(string? password, CancellationToken cancellation)
    {
        var result = await handler.BeginAsync(password, cancellation);
        return Show(result, key => Key = key);
    }

    public async Task<IActionResult> OnPostConfirmAsync(string? code, string? secret, CancellationToken cancellation)
    {
        // After a wrong code the key is shown again. It comes from the form, so only someone who had it sees it.
        if (secret is { Length: <= LongestSecret } && secret.All(char.IsAsciiLetterOrDigit))
            Key = AuthenticatorKey.Of(secret, Member.Of(User)!.Name);

        var result = await handler.ConfirmAsync(code, cancellation);
        return Show(result, codes => Recovery = codes);
    }

    public async Task<IActionResult> OnPostRenewAsync(string? password, CancellationToken cancellation)
    {
        var result = await handler.RenewRecoveryCodesAsync(password, cancellation);
        return Show(result, codes => Recovery = codes);
    }

    public async Task<IActionResult> OnPostOffAsync(string? password, CancellationToken cancellation)
    {
        var result = await handler.TurnOffAsync(password, cancellation);
        return Finish(result, T("Входът в две стъпки е изключен.", "Two-step sign-in is off."));
    }
}

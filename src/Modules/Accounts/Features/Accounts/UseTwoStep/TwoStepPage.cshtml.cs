using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.UseTwoStep;

// Else someone could sign up with another's address, and keep its owner out even after a reset.
[Authorize(OpenTo.Verified)]
[CredentialAttempt]
internal sealed class TwoStepModel(TwoStepHandler handler) : SettingsPage
{
    public AuthenticatorKey? Key { get; private set; }

    public RecoveryCodes? Recovery { get; private set; }

    public async Task<IActionResult> OnPostBeginAsync(string? password, CancellationToken cancellation) =>
        Show(await handler.BeginAsync(password, cancellation), key => Key = key);

    /// <param name="secret">Comes back from the form, so that a wrong code shows the key again only to who had it.</param>
    public async Task<IActionResult> OnPostConfirmAsync(string? code, string? secret, CancellationToken cancellation)
    {
        if (secret is { Length: <= 64 } && secret.All(char.IsAsciiLetterOrDigit))
            Key = AuthenticatorKey.Of(secret, Member.Of(User)!.Name);
        return Show(await handler.ConfirmAsync(code, cancellation), codes => Recovery = codes);
    }

    public async Task<IActionResult> OnPostRenewAsync(string? password, CancellationToken cancellation) =>
        Show(await handler.RenewRecoveryCodesAsync(password, cancellation), codes => Recovery = codes);

    public async Task<IActionResult> OnPostOffAsync(string? password, CancellationToken cancellation) =>
        Finish(
            await handler.TurnOffAsync(password, cancellation),
            T("Входът в две стъпки е изключен.", "Two-step sign-in is off.")
        );
}

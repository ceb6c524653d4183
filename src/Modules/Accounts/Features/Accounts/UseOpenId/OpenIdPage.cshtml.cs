using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.UseOpenId;

[Authorize(OpenTo.Verified)]
[CredentialAttempt]
[NeedsProvider]
internal sealed class OpenIdModel(OpenIdHandler handler) : SettingsPage
{
    public const string Path = "/account/openid";

    public async Task<IActionResult> OnPostAsync(string? password, CancellationToken cancellation)
    {
        if (await OpenIdProof.ReadAsync(HttpContext) is not { } proof)
            return LocalRedirect(OpenIdEntryModel.Path);
        var result = await handler.ConnectAsync(proof, password, cancellation);
        if (!result.IsRefused)
            await HttpContext.SignOutAsync(OpenIdSetup.ProofScheme);
        return Finish(result, T("Свързано е.", "It is connected."));
    }

    public async Task<IActionResult> OnPostDisconnectAsync(string? password, CancellationToken cancellation) =>
        Finish(await handler.DisconnectAsync(password, cancellation), T("Връзката е махната.", "It is disconnected."));
}

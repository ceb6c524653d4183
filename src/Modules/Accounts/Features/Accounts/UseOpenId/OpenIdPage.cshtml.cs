using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.UseOpenId;

/// <summary>Lets a member connect the provider to their account, or disconnect it.</summary>
[Authorize(OpenTo.Verified)]
[CredentialAttempt]
[NeedsProvider]
internal sealed class OpenIdModel(OpenIdHandler handler, IDocumentSession session, Caller caller)
    : OwnAccountPage(session, caller)
{
    public bool IsConnected => Account.OpenIdKey is not null;

    /// <summary>It is set when the member has just come back from the provider, and has yet to confirm.</summary>
    public OpenIdProof? Proof { get; private set; }

    public async Task<IActionResult> OnPostAsync(string? password, CancellationToken cancellation)
    {
        var proof = await OpenIdProof.ReadAsync(HttpContext);
        if (proof is null)
            return LocalRedirect(AccountPaths.OpenIdEntry);

        var result = await handler.ConnectAsync(proof, password, cancellation);
        if (!result.IsRefused)
            await OpenIdProof.ForgetAsync(HttpContext);

        return Finish(result, T("Свързано е.", "It is connected."));
    }

    public async Task<IActionResult> OnPostDisconnectAsync(string? password, CancellationToken cancellation)
    {
        var result = await handler.DisconnectAsync(password, cancellation);
        return Finish(result, T("Връзката е махната.", "It is disconnected."));
    }

    protected override async Task LoadAsync(CancellationToken cancellation)
    {
        await base.LoadAsync(cancellation);
        if (!IsConnected)
            Proof = await OpenIdProof.ReadAsync(HttpContext);
    }
}

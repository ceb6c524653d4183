using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Accounts.UseOpenId;

/// <summary>
/// Sends the browser to the provider. When it returns, a member is signed in, after a code if they use two-step
/// sign-in, and a newcomer chooses a name.
/// </summary>
[AllowAnonymous]
[CredentialAttempt]
[NeedsProvider]
internal sealed class OpenIdEntryModel(OpenIdHandler handler) : FormPage
{
    /// <summary>It is null when the sign-in at the provider failed, or was too long ago.</summary>
    public OpenIdProof? Proof { get; private set; }

    /// <summary>Whether an account is connected to the person whom the provider named.</summary>
    public bool HasAccount { get; private set; }

    public async Task<IActionResult> OnGetStartAsync()
    {
        try
        {
            var properties = new AuthenticationProperties { RedirectUri = PathAfterProvider() };
            await HttpContext.ChallengeAsync(OpenIdSetup.Scheme, properties);
            return new EmptyResult();
        }
        catch (Exception fault) when (IsProvidersFault(fault))
        {
            HttpContext.LogFailure(fault);
            var message = T("Доставчикът не отговаря.", "The provider is not answering.");
            return Refused(new Refusal(StatusCodes.Status502BadGateway, message, Errors: []));
        }
    }

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var account = await RecogniseAsync(cancellation);
        if (account is null || account.HasTwoStep)
            return Page();

        // There is nothing more to ask, so the member is signed in without a form.
        return await OnPostAsync(username: null, code: null, cancellation);
    }

    public async Task<IActionResult> OnPostAsync(string? username, string? code, CancellationToken cancellation)
    {
        await RecogniseAsync(cancellation);
        if (Proof is null)
            return Page();

        var wish = SessionWish.Device(Request);
        var started = HasAccount
            ? await handler.SignInAsync(Proof, code, wish, cancellation)
            : await handler.SignUpAsync(Proof, username, wish, cancellation);
        if (started.IsRefused)
            return ShowRefusal(started.Refusal);

        await OpenIdProof.ForgetAsync(HttpContext);
        SessionCookie.SetIfStarted(HttpContext, started);
        return Finish(started, message: null, AccountPaths.ReturnPathOrFront(Request));
    }

    private static bool IsProvidersFault(Exception fault) =>
        fault is InvalidOperationException or OpenIdConnectProtocolException or HttpRequestException;

    private string PathAfterProvider()
    {
        // Someone who is signed in already is connecting the provider to their account.
        if (Member.Of(User) is not null)
            return AccountPaths.OpenId;

        return SignInLink.ReturningTo(AccountPaths.ReturnPath(Request), AccountPaths.OpenIdEntry);
    }

    /// <summary>Sets what the view needs, and gives the connected account if there is one.</summary>
    private async Task<Account?> RecogniseAsync(CancellationToken cancellation)
    {
        Proof = await OpenIdProof.ReadAsync(HttpContext);
        var account = Proof is null ? null : await handler.FindAsync(Proof, cancellation);
        HasAccount = account is not null;
        return account;
    }

    // After a GET there is no posted form in which to show the refusal.
    private IActionResult ShowRefusal(Refusal refusal) =>
        HttpMethods.IsGet(Request.Method) ? refusal.ToErrorPage() : Refused(refusal);
}

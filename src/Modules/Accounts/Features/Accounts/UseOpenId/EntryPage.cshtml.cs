using Microsoft.AspNetCore.Authentication;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.WebUtilities;
using Microsoft.IdentityModel.Protocols.OpenIdConnect;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Accounts.UseOpenId;

/// <summary>Sends the browser to the provider, and takes it in when it returns.</summary>
[AllowAnonymous]
[CredentialAttempt]
[NeedsProvider]
internal sealed class OpenIdEntryModel(OpenIdHandler handler) : FormPage
{
    public const string Path = "/account/openid/continue";

    public OpenIdProof? Proof { get; private set; }

    public bool IsKnown { get; private set; }

    // A link and not a form, since the content security policy lets no form lead to another host.
    public static string StartLink(string? returnPath) =>
        QueryHelpers.AddQueryString(SignInLink.ReturningTo(returnPath, Path), "handler", "Start");

    public async Task<IActionResult> OnGetStartAsync()
    {
        var back = Member.Of(User) is null
            ? SignInLink.ReturningTo(AccountPaths.ReturnPath(Request), Path)
            : OpenIdModel.Path;
        try
        {
            await HttpContext.ChallengeAsync(OpenIdSetup.Scheme, new() { RedirectUri = back });
            return new EmptyResult();
        }
        catch (Exception e)
            when (e is InvalidOperationException or OpenIdConnectProtocolException or HttpRequestException)
        {
            HttpContext.LogFailure(e);
            return Refused(
                new(
                    StatusCodes.Status502BadGateway,
                    T("Доставчикът не отговаря.", "The provider is not answering."),
                    []
                )
            );
        }
    }

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation) =>
        await RecogniseAsync(cancellation) is { HasTwoStep: false }
            ? await OnPostAsync(null, null, cancellation)
            : Page();

    public async Task<IActionResult> OnPostAsync(string? username, string? code, CancellationToken cancellation)
    {
        await RecogniseAsync(cancellation);
        if (Proof is null)
            return Page();
        var wish = SessionWish.Device(Request);
        var result = await (
            IsKnown
                ? handler.SignInAsync(Proof, code, wish, cancellation)
                : handler.SignUpAsync(Proof, username, wish, cancellation)
        );
        if (!result.IsRefused)
            await HttpContext.SignOutAsync(OpenIdSetup.ProofScheme);
        // Without a posted form, there is none to show a refusal in.
        return result.IsRefused && HttpMethods.IsGet(Request.Method)
            ? result.Refusal.ToErrorPage()
            : Finish(result.KeptIn(HttpContext), message: null, AccountPaths.ReturnPath(Request) ?? "/");
    }

    private async Task<Account?> RecogniseAsync(CancellationToken cancellation)
    {
        Proof = await OpenIdProof.ReadAsync(HttpContext);
        var account = Proof is null ? null : await handler.FindAsync(Proof, cancellation);
        IsKnown = account is not null;
        return account;
    }
}

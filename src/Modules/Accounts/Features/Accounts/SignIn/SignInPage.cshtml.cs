using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Accounts.SignIn;

[AllowAnonymous]
[CredentialAttempt]
internal sealed class SignInModel(SignInHandler handler, PasskeySignInHandler passkeys) : FormPage
{
    /// <summary>With a ticket, the page asks for the code of the second step.</summary>
    public string? Ticket => handler.Ticket;

    private string Destination => AccountPaths.ReturnPathOrFront(Request);

    public IActionResult OnGet() => Member.Of(User) is null ? Page() : LocalRedirect(Destination);

    public async Task<IActionResult> OnPostAsync(Credentials form, CancellationToken cancellation)
    {
        var started = await handler.HandleAsync(form, SessionWish.Device(Request), cancellation);

        // Being asked for the code for the first time is the next step, and is not shown as a mistake.
        var isFirstAskForCode = Ticket is not null && form.Ticket is null;
        if (isFirstAskForCode)
            return Page();

        return Enter(started);
    }

    public async Task<IActionResult> OnPostPasskeyAsync(
        Guid challenge,
        string? credential,
        CancellationToken cancellation
    )
    {
        var started = await passkeys.SignInAsync(challenge, credential, SessionWish.Device(Request), cancellation);
        return Enter(started);
    }

    private IActionResult Enter(Result<NewToken> started)
    {
        SessionCookie.SetIfStarted(HttpContext, started);
        return Finish(started, message: null, Destination);
    }
}

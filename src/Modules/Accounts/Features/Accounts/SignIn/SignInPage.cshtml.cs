using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.Shared;
using Unpopular.Accounts.UsePasskeys;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Accounts.SignIn;

[AllowAnonymous]
[CredentialAttempt]
internal sealed class SignInModel(SignInHandler handler, PasskeySignInHandler passkeys) : FormPage
{
    public string? Ticket => handler.Ticket;

    private string Destination => AccountPaths.ReturnPath(Request) ?? "/";

    public IActionResult OnGet() => Member.Of(User) is null ? Page() : LocalRedirect(Destination);

    public async Task<IActionResult> OnPostAsync(Credentials form, CancellationToken cancellation)
    {
        var result = await handler.HandleAsync(form, SessionWish.Device(Request), cancellation);
        // Being asked for the code is the next step, and no mistake.
        return Ticket is not null && form.Ticket is null ? Page() : Enter(result);
    }

    public async Task<IActionResult> OnPostPasskeyAsync(
        Guid challenge,
        string? credential,
        CancellationToken cancellation
    ) => Enter(await passkeys.SignInAsync(challenge, credential, SessionWish.Device(Request), cancellation));

    private IActionResult Enter(Result<NewToken> result) =>
        Finish(result.KeptIn(HttpContext), message: null, Destination);
}

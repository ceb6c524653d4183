using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.SetUp;

[CredentialAttempt]
internal sealed class SetUpModel(SetUpHandler handler, MailedLinks links) : LinkPage(links, LinkPurpose.SetUp)
{
    public async Task<IActionResult> OnPostAsync(FirstAdmin form, CancellationToken cancellation)
    {
        var admin = form with { Token = Token };
        var started = await handler.HandleAsync(admin, SessionWish.Device(Request), cancellation);

        SessionCookie.SetIfStarted(HttpContext, started);
        return Finish(started, T("Готово, вие сте администраторът.", "Done: you are the admin."), AccountPaths.Home);
    }
}

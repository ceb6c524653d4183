using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Accounts.ManageSessions;

[AllowAnonymous]
internal sealed class SignOutModel(ManageSessionsHandler handler) : FormPage
{
    public async Task<IActionResult> OnPostAsync(CancellationToken cancellation)
    {
        // A refusal is ignored, since it only means that the session had ended already.
        await handler.EndCurrentAsync(cancellation);
        SessionCookie.Delete(HttpContext);
        return Finish<Done>(Done.Value, T("Излязохте. До скоро!", "You are signed out. See you soon!"), path: "/");
    }
}

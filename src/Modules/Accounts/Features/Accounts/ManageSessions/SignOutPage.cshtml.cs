using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Accounts.ManageSessions;

[AllowAnonymous]
internal sealed class SignOutModel(ManageSessionsHandler handler, UnsentFormKeeper unsentForms) : FormPage
{
    public async Task<IActionResult> OnPostAsync(CancellationToken cancellation)
    {
        if (Member.Of(User) is { } member)
        {
            var unsent = await unsentForms.OfAsync(member.Id, cancellation);
            await unsentForms.ForgetAsync(unsent, cancellation);
        }

        // A refusal is ignored, since it only means that the session had ended already.
        await handler.EndCurrentAsync(cancellation);
        SessionCookie.Delete(HttpContext);
        return Finish<Done>(Done.Value, T("Излязохте. До скоро!", "You are signed out. See you soon!"), path: "/");
    }
}

using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.SignIn;

internal sealed class UnlockModel(UnlockHandler handler, MailedLinks links) : LinkPage(links, LinkPurpose.Unlock)
{
    public async Task<IActionResult> OnPostAsync(CancellationToken cancellation)
    {
        var result = await handler.HandleAsync(Token, cancellation);
        return Finish(result, T("Входът с парола е отключен.", "Password sign-in is unlocked."), AccountPaths.SignIn);
    }
}

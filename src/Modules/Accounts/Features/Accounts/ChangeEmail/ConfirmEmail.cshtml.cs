using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.ChangeEmail;

internal sealed class ConfirmEmailModel(ChangeEmailHandler handler, MailedLinks links)
    : LinkPage(links, LinkPurpose.ConfirmEmail)
{
    public async Task<IActionResult> OnPostAsync(CancellationToken cancellation)
    {
        var result = await handler.ConfirmAsync(Token, cancellation);
        return Finish(result, T("Адресът е сменен.", "Your address is changed."), AccountPaths.Email);
    }
}

using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Links;

namespace Unpopular.Accounts.ChangeEmail;

internal sealed class ConfirmEmailModel(ChangeEmailHandler handler, MailedLinks links)
    : LinkPage(links, LinkPurpose.ConfirmEmail)
{
    public async Task<IActionResult> OnPostAsync(CancellationToken cancellation) =>
        Finish(
            await handler.ConfirmAsync(Token, cancellation),
            T("Адресът е сменен.", "Your address is changed."),
            "/account/email"
        );
}

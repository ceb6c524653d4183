using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Links;

namespace Unpopular.Accounts.DeleteAccount;

internal sealed class ConfirmDeletionModel(DeleteAccountHandler handler, MailedLinks links)
    : LinkPage(links, LinkPurpose.ConfirmDeletion)
{
    public async Task<IActionResult> OnPostAsync(CancellationToken cancellation) =>
        Finish(
            await handler.ConfirmAsync(Token, cancellation),
            T(
                "Профилът е изтрит. Благодарим, че бяхте с нас.",
                "The account is deleted. Thank you for having been with us."
            ),
            "/"
        );
}

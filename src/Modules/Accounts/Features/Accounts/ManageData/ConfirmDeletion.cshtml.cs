using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.ManageData;

internal sealed class ConfirmDeletionModel(DeleteAccountHandler handler, MailedLinks links)
    : LinkPage(links, LinkPurpose.ConfirmDeletion)
{
    public async Task<IActionResult> OnPostAsync(CancellationToken cancellation)
    {
        var result = await handler.ConfirmAsync(Token, cancellation);
        var farewell = T(
            "Профилът е изтрит. Благодарим, че бяхте с нас.",
            "The account is deleted. Thank you for having been with us."
        );
        return Finish(result, farewell, path: "/");
    }
}

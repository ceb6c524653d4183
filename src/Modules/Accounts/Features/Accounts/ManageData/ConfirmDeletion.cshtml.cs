using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel;

namespace Unpopular.Accounts.ManageData;

internal sealed class ConfirmDeletionModel(
    DeleteAccountHandler handler,
    MailedLinks links,
    IEnumerable<IPersonalData> modules
) : LinkPage(links, LinkPurpose.ConfirmDeletion)
{
    /// <summary>What the deletion takes, with the choice that the member has made.</summary>
    public IReadOnlyList<Amount> Going { get; private set; } = [];

    public async Task<IActionResult> OnPostAsync(CancellationToken cancellation)
    {
        var result = await handler.ConfirmAsync(Token, cancellation);
        if (!result.IsRefused)
            SessionCookie.Delete(HttpContext);

        var farewell = T(
            "Профилът е изтрит. Благодарим, че бяхте с нас.",
            "The account is deleted. Thank you for having been with us."
        );
        return Finish(result, farewell, path: "/");
    }

    protected override async Task LoadAsync(CancellationToken cancellation)
    {
        await base.LoadAsync(cancellation);
        if (Link is null)
            return;

        var holdings = await Holdings.OfAsync(Link.AccountId, modules, cancellation);
        Going = ContentChoice.In(Link).KeepsContent ? holdings.Private : [.. holdings.Published, .. holdings.Private];
    }
}

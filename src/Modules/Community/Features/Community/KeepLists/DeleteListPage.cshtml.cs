using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Community.Lists;
using Unpopular.Community.Shared;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Community.KeepLists;

[Authorize(OpenTo.SignedIn)]
internal sealed class DeleteListModel(ViewListsHandler view, KeepListsHandler handler) : FormPage
{
    public NamedList List { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var found = await view.LoadAsync(id, cancellation);
        if (!found.IsRefused && found.Value.OwnerId != Member.Of(User)?.Id)
            return Forbid();

        return ShowOrError(found, list => List = list);
    }

    public async Task<IActionResult> OnPostAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var deleted = await handler.DeleteAsync(id, cancellation);
        if (deleted.IsRefused)
            return deleted.Refusal.ToErrorPage();

        return Finish(deleted, T("Списъкът е изтрит.", "The list is deleted."), ListsLink.Path);
    }
}

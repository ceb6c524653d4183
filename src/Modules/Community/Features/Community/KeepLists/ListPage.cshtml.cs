using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Community.KeepLists;

[AllowAnonymous]
internal sealed class ListModel(ViewListsHandler view, KeepListsHandler handler) : FormPage
{
    public ListJson List { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var stored = await view.LoadAsync(id, cancellation);
        var described = await view.DescribeAsync(stored, cancellation);
        return ShowOrError(described, list => List = list);
    }

    public async Task<IActionResult> OnGetDownloadAsync(
        [FromRoute] string id,
        string? format,
        CancellationToken cancellation
    )
    {
        var file = await view.DownloadAsync(id, format, cancellation);
        if (file.IsRefused)
            return file.Refusal.ToErrorPage();

        return file.Value.ToHttp().ToAction();
    }

    public async Task<IActionResult> OnPostChangeAsync(
        [FromRoute] string id,
        ListInput input,
        CancellationToken cancellation
    )
    {
        if (await AdmitOnlyOwnerAsync(id, cancellation) is { } turnedAway)
            return turnedAway;

        var changed = await handler.ChangeAsync(id, input, cancellation);
        if (changed.IsRefused)
            return await ShowRefusedAsync(id, changed.Refusal, cancellation);

        return Finish(changed, T("Запазено.", "Saved."));
    }

    /// <summary>Moves the place to the index, or takes it off the list when there is no index.</summary>
    public async Task<IActionResult> OnPostArrangeAsync(
        [FromRoute] string id,
        string? place,
        int? index,
        CancellationToken cancellation
    )
    {
        if (await AdmitOnlyOwnerAsync(id, cancellation) is { } turnedAway)
            return turnedAway;

        var arranged = index is null
            ? await handler.RemoveAsync(id, place, cancellation)
            : await handler.PutAsync(id, place, index, cancellation);
        if (arranged.IsRefused)
            return arranged.Refusal.ToErrorPage();

        return Finish(arranged, message: null);
    }

    /// <summary>
    /// Gives the answer to anyone but the owner, and null for the owner. Anyone may read a shared list, so the page's
    /// policy cannot guard its forms.
    /// </summary>
    private async Task<IActionResult?> AdmitOnlyOwnerAsync(string id, CancellationToken cancellation)
    {
        if (Member.Of(User) is not { } member)
            return Challenge();

        var list = await view.LoadAsync(id, cancellation);
        if (list.IsRefused)
            return list.Refusal.ToErrorPage();

        return list.Value.OwnerId == member.Id ? null : Forbid();
    }

    private async Task<IActionResult> ShowRefusedAsync(string id, Refusal refusal, CancellationToken cancellation)
    {
        var shown = await OnGetAsync(id, cancellation);
        return shown is PageResult ? Refused(refusal) : shown;
    }
}

using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.Community.Shared;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Community.KeepLists;

[AllowAnonymous]
internal sealed class ListModel(ViewListsHandler view, KeepListsHandler handler) : FormPage
{
    public ListJson List { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation) =>
        ShowOrError(await view.DescribeAsync(await view.LoadAsync(id, cancellation), cancellation), list =>
            List = list
        );

    public async Task<IActionResult> OnGetDownloadAsync(
        [FromRoute] string id,
        string? format,
        CancellationToken cancellation
    ) =>
        await view.DownloadAsync(id, format, cancellation) is var file && file.IsRefused
            ? file.Refusal.ToErrorPage()
            : file.Value.ToHttp().ToAction();

    public Task<IActionResult> OnPostChangeAsync(
        [FromRoute] string id,
        ListInput input,
        CancellationToken cancellation
    ) =>
        AsOwnerAsync(
            id,
            async () => Finish(await handler.ChangeAsync(id, input, cancellation), T("Запазено.", "Saved.")),
            cancellation
        );

    public Task<IActionResult> OnPostArrangeAsync(
        [FromRoute] string id,
        string? place,
        int? index,
        CancellationToken cancellation
    ) =>
        AsOwnerAsync(
            id,
            async () =>
            {
                var arranged = await (
                    index is null
                        ? handler.RemoveAsync(id, place, cancellation)
                        : handler.PutAsync(id, place, index, cancellation)
                );
                return arranged.Refusal?.ToErrorPage() ?? Finish(arranged, message: null);
            },
            cancellation
        );

    public Task<IActionResult> OnPostDeleteAsync([FromRoute] string id, CancellationToken cancellation) =>
        AsOwnerAsync(
            id,
            async () =>
                Finish(
                    await handler.DeleteAsync(id, cancellation),
                    T("Списъкът е изтрит.", "The list is deleted."),
                    ListsLink.Path
                ),
            cancellation
        );

    // Anyone may read a shared list, so the page's policy cannot guard its forms.
    private async Task<IActionResult> AsOwnerAsync(
        string id,
        Func<Task<IActionResult>> act,
        CancellationToken cancellation
    ) =>
        Member.Of(User) is null ? Challenge()
        : await OnGetAsync(id, cancellation) is not PageResult and var missing ? missing
        : List.IsOwn ? await act()
        : Forbid();
}

using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Community.Integration;
using Unpopular.Community.Shared;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Community.KeepLists;

/// <summary>One's lists. With <c>?place=</c> it is also where that place is put in them, and with <c>?places=</c> where several become a new one.</summary>
[Authorize(OpenTo.Verified)]
internal sealed class ListsModel(KeepListsHandler handler, PublicPlaces others) : FormPage
{
    public List<long> Several => [.. Request.Query["places"].ToString().Split(',').Select(Digits.Parse).OfType<long>()];

    private string? PlaceId => Request.Query["place"].FirstOrDefault();

    private string Here => Digits.Parse(PlaceId) is { } id ? ListsLink.ChoosingFor(id) : ListsLink.Path;

    public async Task<PlaceSummary?> LoadPlaceAsync() =>
        (await others.FindAsync(PlaceId, HttpContext.RequestAborted)).Value;

    public async Task<IActionResult> OnPostCreateAsync(string? name, CancellationToken cancellation)
    {
        var created = await handler.CreateAsync(
            new(name, IsShared: false, Digits.Parse(PlaceId) is { } one ? [one] : Several),
            cancellation
        );
        return Finish(
            created,
            T("Списъкът е създаден.", "The list is created."),
            Several.Count > 0 ? $"/lists/{created.Value?.Id}" : Here
        );
    }

    public async Task<IActionResult> OnPostChooseAsync(string? add, string? remove, CancellationToken cancellation)
    {
        var changed = await (
            add is null
                ? handler.RemoveAsync(remove, PlaceId, cancellation)
                : handler.PutAsync(add, PlaceId, index: null, cancellation)
        );
        return changed.Refusal?.ToErrorPage()
            ?? Finish(
                changed,
                add is null
                    ? T("Махнато от списъка.", "Taken off the list.")
                    : T("Добавено в списъка.", "Added to the list."),
                Here
            );
    }
}

public sealed class SaveAsList : ViewComponent
{
    public IViewComponentResult Invoke(string model) => View("/Features/Community/KeepLists/_SaveAsList.cshtml", model);
}

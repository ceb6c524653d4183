using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Community.Integration;
using Unpopular.Community.Lists;
using Unpopular.Community.Shared;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Community.KeepLists;

/// <summary>
/// Shows one's lists. With <c>?place=</c> it also puts that place in them, and with <c>?places=</c> it makes a new
/// list of several places.
/// </summary>
[Authorize(OpenTo.Verified)]
internal sealed class ListsModel(KeepListsHandler handler, ViewListsHandler view, PublicPlaces places) : FormPage
{
    /// <summary>The place that lists are being chosen for, if there is one.</summary>
    public PlaceSummary? Place { get; private set; }

    public IReadOnlyList<ListSummary> Lists { get; private set; } = [];

    /// <summary>The places that are to become a new list.</summary>
    public List<long> FoundPlaceIds
    {
        get
        {
            var ids = Request.Query["places"].ToString().Split(',');
            return [.. ids.Select(Digits.Parse).OfType<long>()];
        }
    }

    private string? PlaceId => Request.Query["place"].FirstOrDefault();

    private string ThisPage => Digits.Parse(PlaceId) is { } id ? ListsLink.ChoosingFor(id) : ListsLink.Path;

    public Task OnGetAsync(CancellationToken cancellation) => LoadAsync(cancellation);

    public async Task<IActionResult> OnPostCreateAsync(string? name, CancellationToken cancellation)
    {
        var placeIds = Digits.Parse(PlaceId) is { } placeId ? [placeId] : FoundPlaceIds;
        var created = await handler.CreateAsync(new NewList(name, IsShared: false, placeIds), cancellation);
        if (created.IsRefused)
        {
            await LoadAsync(cancellation);
            return Refused(created.Refusal);
        }

        var nextPage = FoundPlaceIds.Count > 0 ? created.Value.Path : ThisPage;
        return Finish(created, T("Списъкът е създаден.", "The list is created."), nextPage);
    }

    /// <summary>The pressed button sends a list's id under the name <c>add</c> or <c>remove</c>.</summary>
    public async Task<IActionResult> OnPostChooseAsync(string? add, string? remove, CancellationToken cancellation)
    {
        if (add is null)
        {
            var shortened = await handler.RemoveAsync(remove, PlaceId, cancellation);
            return FinishChoice(shortened, T("Махнато от списъка.", "Taken off the list."));
        }

        var lengthened = await handler.PutAsync(add, PlaceId, index: null, cancellation);
        return FinishChoice(lengthened, T("Добавено в списъка.", "Added to the list."));
    }

    private IActionResult FinishChoice(Result<NamedList> changed, string message) =>
        changed.IsRefused ? changed.Refusal.ToErrorPage() : Finish(changed, message, ThisPage);

    private async Task LoadAsync(CancellationToken cancellation)
    {
        var place = await places.FindAsync(PlaceId, cancellation);
        Place = place.Value;

        // While a new list is being named, the page does not show the others.
        if (FoundPlaceIds.Count == 0)
            Lists = await view.SummariseOwnAsync(cancellation);
    }
}

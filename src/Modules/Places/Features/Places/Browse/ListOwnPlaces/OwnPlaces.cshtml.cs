using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Browse.ListOwnPlaces;

[Authorize(OpenTo.SignedIn)]
internal sealed class OwnPlacesModel(IQuerySession session, PlaceLister lister) : PageModel
{
    private const int MostHiddenShown = 100;

    public PlaceList<PlaceCard> Places { get; private set; } = null!;

    /// <summary>These are hidden or wait for approval, so no list has them.</summary>
    public IReadOnlyList<PlaceCard> Hidden { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var ownerId = Member.Of(User)!.Id;
        var asked = ReadQuery(ownerId);
        if (asked.IsRefused)
            return asked.Refusal.ToErrorPage();

        Hidden = await LoadHiddenAsync(ownerId, cancellation);
        Places = await lister.ListCardsAsync(asked.Value, cancellation);
        return Page();
    }

    private Result<ListPlaces> ReadQuery(Guid ownerId)
    {
        var query = new QueryReader(Request.Query);
        var cursor = ListPlaces.ReadCursor(query, Sort.Newest);
        var filter = new PlaceFilter { OwnerId = ownerId };
        return query.Finish(new ListPlaces(filter, Sort.Newest, After: cursor));
    }

    private async Task<List<PlaceCard>> LoadHiddenAsync(Guid ownerId, CancellationToken cancellation)
    {
        var ids = await session
            .Query<Place>()
            .Where(place => place.OwnerId == ownerId && place.IsHidden)
            .Select(place => place.Id)
            .Take(MostHiddenShown)
            .ToListAsync(cancellation);
        return await session.LoadCardsWithHiddenAsync(ids, cancellation);
    }
}

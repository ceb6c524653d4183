using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Places.Browse.ListOwnPlaces;

[Authorize(OpenTo.SignedIn)]
internal sealed class OwnPlacesModel(IQuerySession session, PlaceLister lists) : FormPage
{
    public PlaceList<PlaceCard> Places { get; private set; } = null!;

    public IReadOnlyList<PlaceCard> Hidden { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var ownerId = Member.Of(User)!.Id;
        var hiddenIds = await session
            .Query<Place>()
            .Where(place => place.OwnerId == ownerId && place.IsHidden)
            .Select(place => place.Id)
            .Take(100)
            .ToListAsync(cancellation);
        Hidden = await session.LoadCardsWithHiddenAsync(hiddenIds, cancellation);

        var query = new QueryReader(Request.Query);
        var page = query.Finish(
            new ListPlaces(
                new() { OwnerId = Member.Of(User)!.Id },
                Sort.Newest,
                After: ListPlaces.ReadCursor(query, Sort.Newest)
            )
        );
        return ShowOrError(await page.MapAsync(asked => lists.ListCardsAsync(asked, cancellation)), places =>
            Places = places
        );
    }
}

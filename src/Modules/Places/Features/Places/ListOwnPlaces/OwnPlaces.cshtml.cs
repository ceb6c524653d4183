using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Places.BrowseFeed;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Places.ListOwnPlaces;

[Authorize(OpenTo.SignedIn)]
internal sealed class OwnPlacesModel(IQuerySession session, ListPlacesHandler lists) : FormPage
{
    public const string Path = "/account/places";

    public PlaceList Places { get; private set; } = null!;

    public Task<IReadOnlyList<Place>> LoadHiddenAsync(Guid ownerId) =>
        session
            .Query<Place>()
            .Where(place => place.OwnerId == ownerId && place.IsHidden)
            .Take(100)
            .ToListAsync(HttpContext.RequestAborted);

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var query = new QueryReader(Request.Query);
        var page = query.Finish(
            new ListPlaces(
                new() { OwnerId = Member.Of(User)!.Id },
                Sort.Newest,
                After: ListPlaces.ReadCursor(query, Sort.Newest)
            )
        );
        return ShowOrError(await page.MapAsync(asked => lists.HandleAsync(asked, cancellation)), places =>
            Places = places
        );
    }
}

using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.Places.BrowseFeed;
using Unpopular.Places.CountViews;
using Unpopular.Places.FilterPlaces;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.ViewPlace;

[AllowAnonymous]
internal sealed class PlacePageModel(IQuerySession session, ViewCounter views, Caller caller) : PageModel
{
    private const int NearbyCount = 4;

    public Place Place { get; private set; } = null!;

    public string? Author { get; private set; }

    public IReadOnlyList<ListedPlace> Nearby { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var result = await GetPlaceHandler.FollowAsync(new(id, caller.Member), session, cancellation);
        if (result.IsRefused)
            return NotFound();

        Place = result.Value.AsShown();
        if (Request.Path.Value != Place.Path)
            return LocalRedirectPermanent(Place.Path + Request.QueryString);

        views.Count(Place.Id, caller);
        Author = (await session.NamesAsync([Place.OwnerId], cancellation))(Place.OwnerId);
        var here = Place.Details.Position;
        Nearby = await session.RowsAsync(
            $"""
            select data from (select id, {Matches.DistanceFrom(
                here
            )} as distance from places.listing where id <> {Place.Id} order by distance limit {NearbyCount}) nearest
            join places.mt_doc_place using (id) order by distance
            """,
            row => ListedPlace.From(here, session.Document<Place>(row, 0)),
            cancellation
        );
        return Page();
    }
}

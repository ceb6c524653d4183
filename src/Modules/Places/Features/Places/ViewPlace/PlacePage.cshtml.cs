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
        if (result.IsRefused) return NotFound();

        Place = result.Value.AsShown();
        if (Request.Path.Value != Place.Path) return LocalRedirectPermanent(Place.Path + Request.QueryString);

        views.Count(Place.Id, caller);
        Author = (await session.NamesAsync([Place.OwnerId], cancellation))(Place.OwnerId);
        var here = Place.Details.Position;
        var nearest = await session.ColumnAsync<long>(
            $"select id from places.listing where id <> {Place.Id} order by {Matches.DistanceFrom(here)} limit {NearbyCount}", cancellation);
        var places = await session.LoadPublicPlacesAsync(nearest, cancellation);
        Nearby = [.. places.Select(place => ListedPlace.From(here, place))];
        return Page();
    }
}

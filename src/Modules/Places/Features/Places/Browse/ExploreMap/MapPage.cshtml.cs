using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Browse.ExploreMap;

[AllowAnonymous]
internal sealed class MapPageModel(IQuerySession session, FilterReader filters, Region region, WaysOut waysOut)
    : FilteredPage
{
    public IReadOnlyList<StillMarker> StillMarkers { get; private set; } = [];

    public bool IsEmpty { get; private set; }

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var filter = await filters.ReadAsync(Query.ToReader(), cancellation);
        if (filter.IsRefused)
            return PageOr("_MapResults", filter.Refusal);

        var settled = await filter.Value.SettleAsync(session, cancellation);
        Search = settled.Search;

        var count = await session.CountPlacesAsync(settled, cancellation);
        Summary = Labels.PlaceCount(count.Total, count.IsCapped);
        IsEmpty = count.Total == 0;
        if (IsEmpty)
            WaysOut = await waysOut.OfAsync(Query, Search, cancellation);

        // A browser that asks for a fragment runs scripts, and so never sees the still map.
        if (!Request.WantsFragment())
            StillMarkers = await FindStillMarkersAsync(settled, cancellation);

        return PageOr("_MapResults", refusal: null);
    }

    private async Task<List<StillMarker>> FindStillMarkersAsync(PlaceFilter filter, CancellationToken cancellation)
    {
        var frame = new OutlineFrame(region);
        var markers = await session.FindMarkersAsync(new FindMarkers(filter, frame.Bounds, frame.Zoom), cancellation);
        return markers.ConvertAll(marker => new StillMarker(marker, LinkOf(marker)));
    }

    /// <summary>A place leads to its page, and a cluster to the feed of the places in its box.</summary>
    private string LinkOf(Marker marker)
    {
        if (marker.Place is { } place)
            return PlacePath.Of(place.Id, place.Title);

        var inBox = Query.With("bbox", marker.Bounds.ToString());
        return $"/{inBox}";
    }
}

using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Places.Browse.ExploreMap;

[AllowAnonymous]
internal sealed class MapPageModel(IQuerySession session, FilterReader filters, Region region) : FilteredPage
{
    public IReadOnlyList<StillMarker> StillMarkers { get; private set; } = [];

    public bool IsEmpty { get; private set; }

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var filter = await filters.ReadAsync(Query.ToReader(), cancellation);
        if (filter.IsRefused)
            return PageOr("_MapResults", filter.Refusal);

        var (total, isCapped) = await session.CountPlacesAsync(filter.Value, cancellation);
        (Summary, IsEmpty) = (Labels.PlaceCount(total, isCapped), total == 0);

        if (!Request.WantsFragment())
        {
            var frame = new OutlineFrame(region);
            var markers = await session.FindMarkersAsync(new(filter.Value, frame.Bounds, frame.Zoom), cancellation);
            StillMarkers = markers.ConvertAll(marker => new StillMarker(
                marker,
                marker.Place is { } place
                    ? PlacePath.Of(place.Id, place.Title)
                    : $"/{Query.With("bbox", marker.Bounds.ToString())}"
            ));
        }

        return PageOr("_MapResults", refusal: null);
    }
}

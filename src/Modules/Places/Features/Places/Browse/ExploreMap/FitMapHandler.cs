using Marten;
using Unpopular.Places.Shared;

namespace Unpopular.Places.Browse.ExploreMap;

/// <summary>Finds the box that a map should show for a filter.</summary>
internal sealed class FitMapHandler(IQuerySession session, FilterReader filters)
{
    public async Task<Result<MapFit>> HandleAsync(QueryReader query, CancellationToken cancellation)
    {
        var filter = await filters.ReadAsync(query, cancellation);
        if (filter.IsRefused)
            return filter.Refusal;

        var bounds = await session.FindBoundsAsync(filter.Value, cancellation);
        return new MapFit(bounds);
    }
}

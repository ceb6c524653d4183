using Marten;
using Unpopular.Places.Shared;

namespace Unpopular.Places.Browse.ExploreMap;

internal sealed class FindMarkersHandler(IQuerySession session, FilterReader filters)
{
    public async Task<Result<MarkerList>> HandleAsync(QueryReader query, CancellationToken cancellation)
    {
        var asked = await filters.ReadAsync(query, FindMarkers.Read, cancellation);
        if (asked.IsRefused)
            return asked.Refusal;

        var markers = await session.FindMarkersAsync(asked.Value, cancellation);
        return new MarkerList(markers);
    }
}

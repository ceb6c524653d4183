using Marten;
using Unpopular.Places.Shared;

namespace Unpopular.Places.Browse.ExploreMap;

internal static class FindMarkersHandler
{
    public static async Task<Result<MarkerList>> HandleAsync(
        QueryReader query,
        FilterReader filters,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var asked = await filters.ReadAsync(query, FindMarkers.Read, cancellation);
        if (asked.IsRefused)
            return asked.Refusal;

        var markers = await session.FindMarkersAsync(asked.Value, cancellation);
        return new MarkerList(markers);
    }
}

using Marten;
using Unpopular.Places.Shared;

namespace Unpopular.Places.Browse.Discover;

/// <summary>Picks a random place that matches the filters, and that the caller has not been to.</summary>
internal sealed class SurpriseHandler(IQuerySession session, FilterReader filters)
{
    private static Refusal NothingLeft =>
        Refusal.NotFound(
            T(
                "Няма такова място, на което да не сте били. Махнете някой филтър.",
                "There is no such place that you have not been to. Drop a filter."
            )
        );

    public async Task<Result<Place>> HandleAsync(QueryReader query, CancellationToken cancellation)
    {
        var filter = await filters.ReadAsync(query, cancellation);
        if (filter.IsRefused)
            return filter.Refusal;

        var visitedIds = await filters.VisitedIdsAsync(cancellation);
        var pickedId = await session.RandomPlaceIdAsync(filter.Value, exceptIds: visitedIds, cancellation);
        if (pickedId is null)
            return NothingLeft;

        var place = await session.LoadPublicPlaceAsync(pickedId.Value, cancellation);
        return place is null ? NothingLeft : place;
    }
}

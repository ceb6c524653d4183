using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

internal static class MapBounds
{
    private const int NearestShown = 8;

    /// <summary>Gives the box that a map should show for a filter, or null when nothing matches.</summary>
    public static async Task<Bounds?> FindBoundsAsync(
        this IQuerySession session,
        PlaceFilter filter,
        CancellationToken cancellation
    )
    {
        if (await SummedCells.BoundsAsync(filter, session, cancellation) is { } crowded)
            return crowded;

        var matches = await Matches.OfAsync(filter, session, cancellation);
        Sql shown = $"select lon_lat from places.listing where {matches.Condition}";

        // Without a radius every place matches, but whoever asks for "near" wants to see the surroundings.
        if (filter is { Near: { } origin, RadiusKm: null, Area: null })
            shown = $"{shown} order by {Matches.DistanceFrom(origin)} limit {NearestShown}";

        var boxes = await session.RowsAsync(
            $"""
            select min(lon_lat[0]), min(lon_lat[1]), max(lon_lat[0]), max(lon_lat[1])
            from ({shown}) shown
            having count(*) > 0
            """,
            row => new Bounds(row.GetDouble(0), row.GetDouble(1), row.GetDouble(2), row.GetDouble(3)),
            cancellation
        );
        if (boxes is not [var box])
            return null;

        return filter.Near is null ? box : box.Including(Bounds.Around(filter.Near.Value));
    }
}

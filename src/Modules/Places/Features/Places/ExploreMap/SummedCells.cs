using System.Data.Common;
using Marten;
using Unpopular.Places.FilterPlaces;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.ExploreMap;

/// <summary>Reads crowded views from <c>places.cells</c>, in a time that does not grow with the number of places.</summary>
internal static class SummedCells
{
    // Up to so many, the places themselves are quick to read, and give exact bounds.
    private const int Few = 2_000;

    // Squares of about 5 km.
    private const int BoundsLevel = 10;

    /// <summary>Null where the places themselves must be read. A cluster's bounds are those of its squares.</summary>
    public static async Task<List<Marker>?> MarkersAsync(
        FindMarkers query,
        int level,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        if (!query.Filter.IsOnlyCategories || query.View.West > query.View.East || level > Listing.CellLevels[^1])
            return null;
        var stored = Listing.CellLevels.First(own => own >= level);
        var side = Listing.CellSide(stored);
        int At(double degrees) => (int)Math.Floor(degrees / side);
        int[] columns = [.. Enumerable.Range(At(query.View.West), At(query.View.East) - At(query.View.West) + 1)];

        var markers = await session.RowsAsync(
            $"""
            select west, south, east, north, count, lat, lon, listing.id, title, category from (
                select min(x) as west, min(y) as south, max(x) as east, max(y) as north,
                    sum(places)::int as count, (sum(lat_sum) / sum(places) / 1e7)::float8 as lat,
                    (sum(lon_sum) / sum(places) / 1e7)::float8 as lon, case when sum(places) = 1 then max(id_sum) end as id
                from places.cells
                where level = {stored} and x = any({columns}) and y between {At(Mercator.Y(query.View.South))} and {At(
                Mercator.Y(query.View.North)
            )}
                    and places > 0 and {Matches.AsTyped(query.Filter).Condition}
                group by x >> {stored - level}, y >> {stored - level}) cells
            left join places.listing using (id)
            order by count desc, lon
            """,
            row => new Marker(
                row.GetDouble(5),
                row.GetDouble(6),
                row.GetInt32(4),
                BoundsOf(row, side),
                row.IsDBNull(7)
                    ? null
                    : new(row.GetInt64(7), row.GetString(8), WireName.Parse<Category>(row.GetString(9))!.Value)
            ),
            cancellation
        );
        return markers.Sum(marker => marker.Count) > Few ? markers : null;
    }

    /// <summary>Null where the places themselves must be read.</summary>
    public static async Task<Bounds?> BoundsAsync(
        PlaceFilter filter,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        filter is not { IsOnlyCategories: true, Near: null }
            ? null
            : (
                await session.RowsAsync<Bounds?>(
                    $"""
                    select min(x), min(y), max(x), max(y) from places.cells
                    where level = {BoundsLevel} and places > 0 and {Matches.AsTyped(
                        filter
                    ).Condition} having sum(places) > {Few}
                    """,
                    row => BoundsOf(row, Listing.CellSide(BoundsLevel)),
                    cancellation
                )
            ).SingleOrDefault();

    private static Bounds BoundsOf(DbDataReader row, double side) =>
        new(
            Math.Max(-180, row.GetInt32(0) * side),
            Mercator.Latitude(row.GetInt32(1) * side),
            Math.Min(180, (row.GetInt32(2) + 1) * side),
            Mercator.Latitude((row.GetInt32(3) + 1) * side)
        );
}

using System.Data.Common;
using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>
/// Reads crowded views from <c>places.cells</c>, in a time that does not grow with the number of places. Each method
/// gives null when the sums cannot answer, and its caller then reads the places themselves.
/// </summary>
internal static class SummedCells
{
    // Up to this many places are quick to read one by one, which also gives exact bounds.
    private const int FewPlaces = 2_000;

    // At this level a square is about 5 km across.
    private const int BoundsLevel = 10;

    /// <summary>A cluster's bounds are those of its squares.</summary>
    public static async Task<List<Marker>?> MarkersAsync(
        FindMarkers query,
        int level,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var crossesTheDateLine = query.View.West > query.View.East;
        if (!query.Filter.IsOnlyCategories || crossesTheDateLine || level > CellGrid.Levels[^1])
            return null;

        var storedLevel = CellGrid.Levels.First(stored => stored >= level);
        var side = CellGrid.SideAt(storedLevel);

        // Each level halves the squares, so dropping a bit of a square's number goes up one level.
        var levelsUp = storedLevel - level;
        var markers = await session.RowsAsync(
            $"""
            select west, south, east, north, count, lat, lon, listing.id, title, category, kind
            from (
                select min(x) as west, min(y) as south, max(x) as east, max(y) as north,
                    sum(places)::int as count,
                    (sum(lat_sum) / sum(places) / {CellGrid.UnitsPerDegree})::float8 as lat,
                    (sum(lon_sum) / sum(places) / {CellGrid.UnitsPerDegree})::float8 as lon,
                    case when sum(places) = 1 then max(id_sum) end as id
                from places.cells
                where {Occupied(storedLevel, query.Filter)} and {InView(query.View, side)}
                group by x >> {levelsUp}, y >> {levelsUp}) cells
            left join places.listing using (id)
            order by count desc, lon
            """,
            row => ReadMarker(row, side),
            cancellation
        );
        return markers.Sum(marker => marker.Count) > FewPlaces ? markers : null;
    }

    public static async Task<Bounds?> BoundsAsync(
        PlaceFilter filter,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        if (!filter.IsOnlyCategories || filter.Near is not null)
            return null;

        var boxes = await session.RowsAsync(
            $"""
            select min(x), min(y), max(x), max(y) from places.cells
            where {Occupied(BoundsLevel, filter)}
            having sum(places) > {FewPlaces}
            """,
            row => ReadBounds(row, CellGrid.SideAt(BoundsLevel)),
            cancellation
        );
        return boxes.Count > 0 ? boxes[0] : null;
    }

    private static Sql Occupied(int level, PlaceFilter filter) =>
        $"{Derivation.IsApplied} and level = {level} and places > 0 and {new Matches(filter).Condition}";

    // The columns are listed one by one, so that the index jumps to the view's rows in each.
    private static Sql InView(Bounds view, double side)
    {
        var west = SquareAt(view.West);
        var east = SquareAt(view.East);
        var south = SquareAt(Mercator.Y(view.South));
        var north = SquareAt(Mercator.Y(view.North));
        int[] columns = [.. Enumerable.Range(west, east - west + 1)];
        return $"x = any({columns}) and y between {south} and {north}";

        int SquareAt(double degrees) => (int)Math.Floor(degrees / side);
    }

    private static Marker ReadMarker(DbDataReader row, double side) =>
        new(
            Latitude: row.GetDouble(5),
            Longitude: row.GetDouble(6),
            Count: row.GetInt32(4),
            ReadBounds(row, side),
            row.IsDBNull(7) ? null : MarkedPlace.Read(row, firstColumn: 7)
        );

    // A square's number names its west and south sides, so the box ends where the next square begins.
    private static Bounds ReadBounds(DbDataReader row, double side) =>
        new(
            West: Math.Max(-180, row.GetInt32(0) * side),
            South: Mercator.Latitude(row.GetInt32(1) * side),
            East: Math.Min(180, (row.GetInt32(2) + 1) * side),
            North: Mercator.Latitude((row.GetInt32(3) + 1) * side)
        );
}

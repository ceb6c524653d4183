using System.Data.Common;
using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>
/// Clusters places on the <see cref="CellGrid"/>. It is fixed to the globe, so panning regroups nothing.
/// </summary>
internal static class MapMarkers
{
    public const int MostMarkers = 400;

    // Nearer than this, two markers would cover each other.
    private const int SpacingPixels = 40;

    // A view touches a part of a square at each edge, and one more column where it crosses the 180th meridian.
    private const int EdgeRows = 2;
    private const int EdgeColumns = 3;

    public static async Task<List<Marker>> FindMarkersAsync(
        this IQuerySession session,
        FindMarkers query,
        CancellationToken cancellation
    )
    {
        var level = query.Zoom;
        while (CellsIn(query.View, level) > MostMarkers)
            level--;

        var markers = await SummedCells.MarkersAsync(query, level, session, cancellation);
        markers ??= await GroupPlacesAsync(query, CellGrid.SideAt(level), session, cancellation);
        return MergeOverlapping(markers, SpacingPixels * Mercator.DegreesPerPixel(query.Zoom));
    }

    private static double CellsIn(Bounds view, int level)
    {
        var side = CellGrid.SideAt(level);
        var height = Mercator.Y(view.North) - Mercator.Y(view.South);
        var columns = (view.Width / side) + EdgeColumns;
        var rows = (height / side) + EdgeRows;
        return columns * rows;
    }

    private static async Task<List<Marker>> GroupPlacesAsync(
        FindMarkers query,
        double side,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var matches = await Matches.OfAsync(query.Filter, session, cancellation);
        return await session.RowsAsync(
            $"""
            select cells.*, listing.title, listing.category, listing.kind
            from (
                select {MeanOf($"lat")}, {MeanOf($"lon")}, count(*)::int as places,
                    min(lon), min(lat), max(lon), max(lat), min(id) as id
                from places.listing, lateral (select lon_lat[0] as lon, lon_lat[1] as lat) degrees
                where {matches.Condition} and {Matches.Inside(query.View)}
                group by floor(lon / {side}), floor({CellGrid.MercatorY} / {side})) cells
            join places.listing using (id)
            order by places desc, id
            """,
            ReadMarker,
            cancellation
        );
    }

    // Whole numbers add up alike in any order of the rows, and fractions do not. A single place stays exact.
    private static Sql MeanOf(Sql degrees) =>
        $"""
            case when count(*) = 1 then min({degrees})
            else (avg(({degrees} * {CellGrid.UnitsPerDegree})::bigint) / {CellGrid.UnitsPerDegree})::float8 end
            """;

    private static Marker ReadMarker(DbDataReader row)
    {
        var count = row.GetInt32(2);
        return new Marker(
            Latitude: row.GetDouble(0),
            Longitude: row.GetDouble(1),
            count,
            new Bounds(row.GetDouble(3), row.GetDouble(4), row.GetDouble(5), row.GetDouble(6)),
            count == 1 ? MarkedPlace.Read(row, firstColumn: 7) : null
        );
    }

    /// <summary>
    /// The larger marker comes first and stays where it is, so merging two never makes a third overlap.
    /// </summary>
    private static List<Marker> MergeOverlapping(List<Marker> largestFirst, double spacing)
    {
        var kept = new List<(Marker Marker, double Y)>();
        foreach (var marker in largestFirst)
        {
            var y = Mercator.Y(marker.Latitude);
            var overlapped = kept.FindIndex(other =>
                double.Hypot(other.Marker.Longitude - marker.Longitude, other.Y - y) < spacing
            );
            if (overlapped < 0)
                kept.Add((marker, y));
            else
                kept[overlapped] = (Absorb(kept[overlapped].Marker, marker), kept[overlapped].Y);
        }

        return kept.ConvertAll(entry => entry.Marker);
    }

    private static Marker Absorb(Marker larger, Marker smaller) =>
        larger with
        {
            Count = larger.Count + smaller.Count,
            Bounds = larger.Bounds.Including(smaller.Bounds),
            Place = null,
        };
}

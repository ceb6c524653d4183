using Marten;
using Unpopular.Places.FilterPlaces;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.ExploreMap;

/// <summary>The markers for the part of a map that is in view.</summary>
internal sealed record FindMarkers(PlaceFilter Filter, Bounds View, int Zoom)
{
    public const int LargestZoom = 22;

    public static Result<FindMarkers> Read(QueryReader query, PlaceFilter filter) =>
        query.Finish(
            new FindMarkers(
                filter,
                PlaceFilter.ReadBox(query, "view") ?? Bounds.World,
                query.WholeNumber("zoom", 0, LargestZoom) ?? 0
            )
        );
}

/// <summary>One place, or a cluster at the mean position of several.</summary>
/// <param name="Place">Null for a cluster.</param>
internal sealed record Marker(double Latitude, double Longitude, int Count, Bounds Bounds, MarkedPlace? Place);

internal sealed record MarkedPlace(long Id, string Title, Category Category)
{
    public static MarkedPlace Of(Place place) => new(place.Id, place.Details.Title, place.Details.Category);
}

internal static class FindMarkersHandler
{
    public const int MostMarkers = 400;

    // Nearer than this, two markers would cover each other.
    private const int SpacingPixels = 40;

    public static async Task<Result<MarkerList>> HandleAsync(
        QueryReader query,
        FilterReader filters,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        await (await filters.ReadAsync(query, FindMarkers.Read, cancellation)).MapAsync(async asked => new MarkerList(
            await Handle(asked, session, cancellation)
        ));

    public static async Task<List<Marker>> Handle(
        FindMarkers query,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var level = CellLevel(query);
        var cells = await SummedCells.MarkersAsync(query, level, session, cancellation)
            ?? await GroupAsync(query, Listing.CellSide(level), session, cancellation);
        return MergeOverlapping(cells, SpacingPixels * Mercator.DegreesPerPixel(query.Zoom));
    }

    private static async Task<List<Marker>> GroupAsync(
        FindMarkers query,
        double cell,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var matches = await Matches.OfAsync(query.Filter, session, cancellation);
        return await session.RowsAsync(
            $"""
            select cells.*, listing.title, listing.category
            from (
                select avg(lat), avg(lon), count(*)::int as places, min(lon), min(lat), max(lon), max(lat), min(id) as id
                from places.listing, lateral (select lon_lat[0] as lon, lon_lat[1] as lat) degrees
                where {matches.Condition} and {Matches.Inside(query.View)}
                group by floor(lon / {cell}), floor({Listing.MercatorY} / {cell})) cells
            join places.listing using (id)
            order by places desc, id
            """,
            row => new Marker(
                row.GetDouble(0),
                row.GetDouble(1),
                row.GetInt32(2),
                new(row.GetDouble(3), row.GetDouble(4), row.GetDouble(5), row.GetDouble(6)),
                row.GetInt32(2) > 1
                    ? null
                    : new(row.GetInt64(7), row.GetString(8), WireName.Parse<Category>(row.GetString(9))!.Value)
            ),
            cancellation
        );
    }

    /// <summary>The grid is fixed to the globe, so panning regroups nothing, and coarsens until the view has few enough cells.</summary>
    private static int CellLevel(FindMarkers query)
    {
        var height = Mercator.Y(query.View.North) - Mercator.Y(query.View.South);
        var level = query.Zoom;
        while (
            ((query.View.Width / Listing.CellSide(level)) + 3) * ((height / Listing.CellSide(level)) + 2) > MostMarkers
        )
            level--;
        return level;
    }

    /// <summary>The larger marker comes first and stays where it is, so merging two never makes a third overlap.</summary>
    private static List<Marker> MergeOverlapping(List<Marker> largestFirst, double spacing)
    {
        var kept = new List<(Marker Marker, double Y)>();
        foreach (var marker in largestFirst)
        {
            var y = Mercator.Y(marker.Latitude);
            var index = kept.FindIndex(other =>
                double.Hypot(other.Marker.Longitude - marker.Longitude, other.Y - y) < spacing
            );
            if (index < 0)
            {
                kept.Add((marker, y));
                continue;
            }

            var (host, hostY) = kept[index];
            kept[index] = (
                host with
                {
                    Count = host.Count + marker.Count,
                    Bounds = host.Bounds.Including(marker.Bounds),
                    Place = null,
                },
                hostY
            );
        }

        return kept.ConvertAll(entry => entry.Marker);
    }
}

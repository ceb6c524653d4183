using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>A place that lies in one of several boxes.</summary>
/// <param name="Box">The index of that box.</param>
internal sealed record PlaceInBox(long Id, Position Position, int Box)
{
    /// <summary>A place that lies in several of the boxes is given once for each.</summary>
    public static async Task<List<PlaceInBox>> FindAsync(
        IQuerySession session,
        IReadOnlyList<Bounds> boxes,
        PlaceFilter filter,
        int most,
        CancellationToken cancellation
    )
    {
        double[] wests = [.. boxes.Select(box => box.West)];
        double[] souths = [.. boxes.Select(box => box.South)];
        double[] easts = [.. boxes.Select(box => box.East)];
        double[] norths = [.. boxes.Select(box => box.North)];
        var matches = await Matches.OfAsync(filter, session, cancellation);

        return await session.RowsAsync(
            $"""
            select id, lon_lat[1], lon_lat[0], number::int - 1
            from unnest({wests}, {souths}, {easts}, {norths}) with ordinality given (west, south, east, north, number)
            join places.listing on lon_lat <@ box(point(west, south), point(east, north))
            where {matches.Condition}
            limit {most}
            """,
            row => new PlaceInBox(row.GetInt64(0), new Position(row.GetDouble(1), row.GetDouble(2)), row.GetInt32(3)),
            cancellation
        );
    }
}

using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

internal static class Twins
{
    // The listing holds no shapes, so their weights are compared. This weight stands for a place without a shape.
    private const int NoShape = -1;

    /// <summary>Gives the keys of the rows that equal a public place in title, position and shape.</summary>
    public static Task<List<string>> KeysWithTwinsAsync(
        this IQuerySession session,
        IReadOnlyList<ImportRow> rows,
        CancellationToken cancellation
    )
    {
        string[] keys = [.. rows.Select(row => row.Key)];
        string[] titles = [.. rows.Select(row => row.Details.Title)];
        double[] longitudes = [.. rows.Select(row => row.Details.Position.Longitude)];
        double[] latitudes = [.. rows.Select(row => row.Details.Position.Latitude)];
        int[] weights = [.. rows.Select(row => row.Details.Shape is null ? NoShape : row.Details.Weight)];

        return session.ColumnAsync<string>(
            $"""
            select key
            from unnest({keys}, {titles}, {longitudes}, {latitudes}, {weights}) given (key, title, lon, lat, weight),
            lateral (
                select from places.listing
                where lon_lat ~= point(lon, lat)
                    and listing.title = given.title
                    and given.weight = case when extent is null then {NoShape} else listing.weight end
                limit 1) twin
            """,
            cancellation
        );
    }
}

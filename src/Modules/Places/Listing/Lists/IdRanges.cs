using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>Cuts the public places into ranges of ids of one size, numbered from 0, for the sitemap.</summary>
internal static class IdRanges
{
    /// <summary>Gives the numbers of the ranges after the first that hold a place.</summary>
    public static Task<List<long>> LaterRangesAsync(
        this IQuerySession session,
        int size,
        CancellationToken cancellation
    ) =>
        session.ColumnAsync<long>(
            $"""
            select part from generate_series(1, (select max(id) / {size} from places.listing)) part
            where exists (select from places.listing where id >= part * {size} and id < (part + 1) * {size})
            """,
            cancellation
        );

    public static Task<List<string>> PathsInRangeAsync(
        this IQuerySession session,
        int number,
        int size,
        CancellationToken cancellation
    )
    {
        var firstId = (long)number * size;
        return session.RowsAsync(
            $"select id, title from places.listing where id >= {firstId} and id < {firstId + size} order by id",
            row => PlacePath.Of(row.GetInt64(0), row.GetString(1)),
            cancellation
        );
    }
}

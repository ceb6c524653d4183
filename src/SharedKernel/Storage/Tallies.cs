using Marten;
using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel.Storage;

public static class Tallies
{
    private const int Days = 30;
    private const int Months = 12;

    /// <summary>Counts things by day and by month, backwards from <paramref name="now"/>.</summary>
    /// <param name="moments">A query that selects one timestamp for each thing.</param>
    public static async Task<Tally> TallyAsync(
        this IQuerySession session,
        Sql moments,
        DateTimeOffset now,
        CancellationToken cancellation
    )
    {
        var dayStarts = StartsOf(Days, back => now.AddDays(-back));
        var monthStarts = StartsOf(Months, back => now.AddMonths(-back));
        var groups = await session.RowsAsync(
            $"""
            select width_bucket(at, {dayStarts}), width_bucket(at, {monthStarts}), count(*)::int
            from ({moments}) moments (at)
            where at is not null
            group by 1, 2
            """,
            row => new Group(Day: row.GetInt32(0), Month: row.GetInt32(1), Count: row.GetInt32(2)),
            cancellation
        );

        return new Tally(
            Total: groups.Sum(group => group.Count),
            Days: SumByBucket(groups, Days, group => group.Day),
            Months: SumByBucket(groups, Months, group => group.Month)
        );
    }

    private static DateTime[] StartsOf(int spans, Func<int, DateTimeOffset> goBack) =>
        [.. Enumerable.Range(1, spans).Select(back => goBack(back).UtcDateTime).Order()];

    // The spans are buckets 1 and up. Bucket 0 holds all that is older, and counts only in the total.
    private static int[] SumByBucket(List<Group> groups, int spans, Func<Group, int> bucketOf)
    {
        var counts = groups.ToLookup(bucketOf, group => group.Count);
        return [.. Enumerable.Range(1, spans).Select(bucket => counts[bucket].Sum())];
    }

    private sealed record Group(int Day, int Month, int Count);
}

using Marten;
using Unpopular.SharedKernel.Security;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Moderation.Contracts;

/// <summary>A module's own part of the overview.</summary>
public interface IFigures
{
    /// <summary>Counts only what is public.</summary>
    Task<IReadOnlyList<Figure>> CountAsync(Periods periods, CancellationToken cancellation);

    Task<IReadOnlyList<Gauge>> MeasureAsync(CancellationToken cancellation) =>
        Task.FromResult<IReadOnlyList<Gauge>>([]);
}

/// <summary>How many things need attention now, and where they are.</summary>
public sealed record Gauge(string Name, string Label, int Count, string Path, Role Role = Role.Moderator);

/// <param name="Recent">How many are from the last 1, 3, 7, 14 and 30 days, 3 months and year.</param>
/// <param name="Days">For each of the last 30 spans of 24 hours, the oldest first.</param>
/// <param name="Months">Likewise for 12 months.</param>
public sealed record Figure(
    string Name,
    string Label,
    int Total,
    IReadOnlyList<int> Recent,
    IReadOnlyList<int> Days,
    IReadOnlyList<int> Months
);

/// <summary>Counts backwards from one moment, the same for every module.</summary>
public sealed class Periods(DateTimeOffset now)
{
    private static readonly int[] RecentDays = [1, 3, 7, 14, 30];

    /// <param name="moments">Selects one timestamp for each thing.</param>
    public async Task<Figure> CountAsync(
        IQuerySession session,
        string name,
        string label,
        Sql moments,
        CancellationToken cancellation
    )
    {
        DateTime[] days = [.. Enumerable.Range(1, 30).Select(back => now.AddDays(-back).UtcDateTime).Order()];
        DateTime[] months = [.. Enumerable.Range(1, 12).Select(back => now.AddMonths(-back).UtcDateTime).Order()];
        // Bucket 0 holds all that is older than the first bound.
        var groups = await session.RowsAsync(
            $"select width_bucket(at, {days}), width_bucket(at, {months}), count(*)::int from ({moments}) moments (at) where at is not null group by 1, 2",
            row => (Day: row.GetInt32(0), Month: row.GetInt32(1), Count: row.GetInt32(2)),
            cancellation
        );

        int[] daily =
        [
            .. Enumerable.Range(1, 30).Select(day => groups.Where(group => group.Day == day).Sum(group => group.Count)),
        ];
        int[] monthly =
        [
            .. Enumerable
                .Range(1, 12)
                .Select(month => groups.Where(group => group.Month == month).Sum(group => group.Count)),
        ];
        return new(
            name,
            label,
            groups.Sum(group => group.Count),
            [.. RecentDays.Select(back => daily[^back..].Sum()), monthly[^3..].Sum(), monthly.Sum()],
            daily,
            monthly
        );
    }
}

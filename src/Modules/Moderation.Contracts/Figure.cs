using Unpopular.SharedKernel.Results;

namespace Unpopular.Moderation.Contracts;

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
)
{
    private static readonly int[] RecentDays = [1, 3, 7, 14, 30];
    private static readonly int[] RecentMonths = [3, 12];

    public static Figure Of(string name, string label, Tally tally)
    {
        var inRecentDays = RecentDays.Select(days => tally.Days.TakeLast(days).Sum());
        var inRecentMonths = RecentMonths.Select(months => tally.Months.TakeLast(months).Sum());
        return new Figure(name, label, tally.Total, [.. inRecentDays, .. inRecentMonths], tally.Days, tally.Months);
    }
}

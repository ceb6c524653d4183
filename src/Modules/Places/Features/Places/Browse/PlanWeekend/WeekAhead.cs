using System.Globalization;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Browse.PlanWeekend;

/// <summary>The days that one can plan for: today and the six after it, which is as far as forecasts reach.</summary>
internal sealed class WeekAhead(SiteSettings site, TimeProvider clock)
{
    private const int DayCount = 7;

    private readonly DateOnly _today = site.DayOf(clock.GetUtcNow());

    public IEnumerable<DateOnly> Days => Enumerable.Range(0, DayCount).Select(_today.AddDays);

    public DateOnly NextWeekendDay => Days.First(day => day.DayOfWeek is DayOfWeek.Saturday or DayOfWeek.Sunday);

    public DateOnly ReadDay(QueryReader query) => query.Parsed("day", ParseDay, ExpectedDay) ?? NextWeekendDay;

    private DateOnly? ParseDay(string text)
    {
        if (!DateOnly.TryParseExact(text, "O", CultureInfo.InvariantCulture, DateTimeStyles.None, out var day))
            return null;

        return Days.Contains(day) ? day : null;
    }

    private string ExpectedDay()
    {
        var last = Days.Last();
        return T($"дата от {_today:O} до {last:O}", $"a date from {_today:O} to {last:O}");
    }
}

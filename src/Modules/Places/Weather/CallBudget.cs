namespace Unpopular.Places.Weather;

/// <summary>Remembers the recent calls to a provider, to stay within its limits. It is not safe for threads.</summary>
internal sealed class CallBudget(IReadOnlyList<CallLimit> limits)
{
    private readonly Queue<DateTimeOffset> _calls = [];

    /// <summary>Counts the calls as made, unless they would pass a limit.</summary>
    public bool TrySpend(int count, DateTimeOffset now)
    {
        ForgetOldCalls(now);
        if (limits.Any(limit => CallsWithin(limit.Period, now) + count > limit.Calls))
            return false;

        for (var i = 0; i < count; i++)
            _calls.Enqueue(now);
        return true;
    }

    private int CallsWithin(TimeSpan period, DateTimeOffset now) => _calls.Count(call => now - call < period);

    private void ForgetOldCalls(DateTimeOffset now)
    {
        var longestPeriod = limits[^1].Period;
        while (_calls.TryPeek(out var oldest) && now - oldest > longestPeriod)
            _calls.Dequeue();
    }
}

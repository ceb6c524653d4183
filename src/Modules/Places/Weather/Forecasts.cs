using Microsoft.Extensions.Logging;
using Unpopular.SharedKernel;

namespace Unpopular.Places.Weather;

/// <summary>Asks the provider once for each area and half hour, however many people ask, and never beyond its limits.</summary>
internal sealed class Forecasts(IWeatherProvider provider, TimeProvider clock, ILogger<Forecasts> logger)
{
    // About 5 km, which is as fine as the forecasts themselves.
    private const double FinestDegrees = 0.05;
    private const int MostAreas = 20;

    private static readonly TimeSpan Fresh = TimeSpan.FromMinutes(30);
    private static readonly TimeSpan PauseAfterFailure = TimeSpan.FromMinutes(1);

    private readonly Lock _lock = new();
    private readonly Dictionary<Position, (Task<Forecast?> Answer, DateTimeOffset AskedAt)> _areas = [];
    private readonly Queue<DateTimeOffset> _calls = [];

    public WeatherSource Source => provider.Source;

    /// <summary>One for each position, or null where the provider is down, slow or used up. Positions that lie far apart get larger areas.</summary>
    public Task<Forecast?[]> AtAsync(params IReadOnlyList<Position> positions)
    {
        var degrees = FinestDegrees;
        while (positions.Select(position => AreaOf(position, degrees)).Distinct().Count() > MostAreas)
            degrees *= 2;
        List<Position> areas = [.. positions.Select(position => AreaOf(position, degrees))];

        var now = clock.GetUtcNow();
        lock (_lock)
        {
            if (areas.Distinct().Where(area => !IsKnown(area, now)).ToList() is [_, ..] missing)
                Ask(missing, now);
            return Task.WhenAll(
                areas.Select(area => IsKnown(area, now) ? _areas[area].Answer : Task.FromResult<Forecast?>(null))
            );
        }
    }

    private static Position AreaOf(Position position, double degrees)
    {
        return new(Math.Clamp(Snap(position.Latitude), -90, 90), Math.Clamp(Snap(position.Longitude), -180, 180));

        double Snap(double value) => Math.Round(Math.Round(value / degrees) * degrees, 2);
    }

    private static async Task<Forecast?> OneOfAsync(Task<IReadOnlyList<Forecast?>?> batch, int index) =>
        (await batch)?.ElementAtOrDefault(index);

    private bool IsKnown(Position area, DateTimeOffset now) =>
        _areas.TryGetValue(area, out var known)
        && now - known.AskedAt
            < (known.Answer is { IsCompletedSuccessfully: true, Result: not null } ? Fresh : PauseAfterFailure);

    // Providers count each area of a batch as a call.
    private void Ask(List<Position> missing, DateTimeOffset now)
    {
        while (_calls.TryPeek(out var oldest) && now - oldest > provider.Limits[^1].Per)
            _calls.Dequeue();
        if (provider.Limits.Any(limit => _calls.Count(call => now - call < limit.Per) + missing.Count > limit.Calls))
            return;
        foreach (var (stale, _) in _areas.Where(entry => now - entry.Value.AskedAt > Fresh).ToList())
            _areas.Remove(stale);

        // Shared by all who wait for it, so no one's leaving cancels it.
        var batch = Task.Run(() =>
            OutsideService.TryAsync<IReadOnlyList<Forecast?>>(
                async patience => await provider.FetchAsync(missing, patience),
                Source.Name,
                logger,
                CancellationToken.None
            )
        );
        foreach (var (index, area) in missing.Index())
        {
            _calls.Enqueue(now);
            _areas[area] = (OneOfAsync(batch, index), now);
        }
    }
}

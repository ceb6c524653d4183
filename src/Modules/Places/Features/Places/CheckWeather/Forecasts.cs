using Microsoft.Extensions.Logging;
using Unpopular.SharedKernel;

namespace Unpopular.Places.CheckWeather;

/// <summary>Asks the provider once for each area and half hour, however many people ask, and never beyond its limits.</summary>
internal sealed class Forecasts(IWeatherProvider provider, TimeProvider clock, ILogger<Forecasts> logger)
{
    // About 5 km, which is as fine as the forecasts themselves.
    private const double CellDegrees = 0.05;

    private static readonly TimeSpan Fresh = TimeSpan.FromMinutes(30);
    private static readonly TimeSpan PauseAfterFailure = TimeSpan.FromMinutes(1);

    private readonly Lock _lock = new();
    private readonly Dictionary<Position, (Task<Forecast?> Answer, DateTimeOffset AskedAt)> _cells = [];
    private readonly Queue<DateTimeOffset> _calls = [];

    public WeatherSource Source => provider.Source;

    /// <summary>Null when the provider is down, slow or used up.</summary>
    public Task<Forecast?> AtAsync(Position position)
    {
        var cell = new Position(Math.Round(position.Latitude / CellDegrees) * CellDegrees, Math.Round(position.Longitude / CellDegrees) * CellDegrees);
        var now = clock.GetUtcNow();
        lock (_lock)
        {
            if (_cells.TryGetValue(cell, out var known) && now - known.AskedAt < (known.Answer is { IsCompletedSuccessfully: true, Result: not null } ? Fresh : PauseAfterFailure))
                return known.Answer;

            while (_calls.TryPeek(out var oldest) && now - oldest > provider.Limits[^1].Per) _calls.Dequeue();
            if (provider.Limits.Any(limit => _calls.Count(call => now - call < limit.Per) >= limit.Calls)) return Task.FromResult<Forecast?>(null);
            _calls.Enqueue(now);

            foreach (var (stale, _) in _cells.Where(entry => now - entry.Value.AskedAt > Fresh).ToList()) _cells.Remove(stale);
            // Shared by all who wait for it, so no one's leaving cancels it.
            var answer = Task.Run(() => OutsideService.TryAsync(patience => provider.FetchAsync(cell, patience), Source.Name, logger, CancellationToken.None));
            _cells[cell] = (answer, now);
            return answer;
        }
    }
}

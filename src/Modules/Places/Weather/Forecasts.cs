using Microsoft.Extensions.Logging;
using Unpopular.SharedKernel;

namespace Unpopular.Places.Weather;

/// <summary>
/// Asks the provider once for each area and half hour, however many people ask, and never beyond its limits. An area
/// is a square of a grid, and is known by its centre.
/// </summary>
internal sealed class Forecasts(IWeatherProvider provider, TimeProvider clock, ILogger<Forecasts> logger)
{
    // This is about 5 km, which is as fine as the forecasts themselves.
    private const double FinestDegrees = 0.05;
    private const int CentreDecimals = 2;
    private const int MostAreas = 20;

    private static readonly TimeSpan FreshFor = TimeSpan.FromMinutes(30);
    private static readonly TimeSpan PauseAfterFailure = TimeSpan.FromMinutes(1);

    private readonly Lock _lock = new();
    private readonly Dictionary<Position, Question> _questions = [];
    private readonly CallBudget _budget = new(provider.Limits);

    public WeatherSource Source => provider.Source;

    /// <summary>Gives a forecast for each position, or null where the provider is down, slow or used up.</summary>
    public Task<Forecast?[]> AtAsync(params IReadOnlyList<Position> positions)
    {
        var areas = AreasOf(positions);
        var now = clock.GetUtcNow();
        lock (_lock)
        {
            List<Position> missing = [.. areas.Distinct().Where(area => !IsKnown(area, now))];

            // Providers count each area of a batch as a call.
            if (missing.Count > 0 && _budget.TrySpend(missing.Count, now))
            {
                ForgetStaleAnswers(now);
                Ask(missing, now);
            }

            return Task.WhenAll(areas.Select(area => AnswerForAsync(area, now)));
        }
    }

    /// <summary>Gives the area of each position. Positions that lie far apart get larger areas.</summary>
    private static List<Position> AreasOf(IReadOnlyList<Position> positions)
    {
        var side = FinestDegrees;
        while (true)
        {
            List<Position> areas = [.. positions.Select(position => AreaOf(position, side))];
            if (areas.Distinct().Count() <= MostAreas)
                return areas;

            side *= 2;
        }
    }

    private static Position AreaOf(Position position, double side)
    {
        var latitude = Math.Clamp(SnapToGrid(position.Latitude, side), Bounds.World.South, Bounds.World.North);
        var longitude = Math.Clamp(SnapToGrid(position.Longitude, side), Bounds.World.West, Bounds.World.East);
        return new Position(latitude, longitude);
    }

    private static double SnapToGrid(double degrees, double side)
    {
        var squares = Math.Round(degrees / side);
        return Math.Round(squares * side, CentreDecimals);
    }

    private static async Task<Forecast?> OneOfAsync(Task<IReadOnlyList<Forecast?>?> batch, int index)
    {
        var forecasts = await batch;
        return forecasts?.ElementAtOrDefault(index);
    }

    private bool IsKnown(Position area, DateTimeOffset now)
    {
        if (!_questions.TryGetValue(area, out var question))
            return false;

        var hasForecast = question.Answer is { IsCompletedSuccessfully: true, Result: not null };
        var lifetime = hasForecast ? FreshFor : PauseAfterFailure;
        return now - question.AskedAt < lifetime;
    }

    private Task<Forecast?> AnswerForAsync(Position area, DateTimeOffset now) =>
        IsKnown(area, now) ? _questions[area].Answer : Task.FromResult<Forecast?>(null);

    private void ForgetStaleAnswers(DateTimeOffset now)
    {
        var stale = _questions.Where(entry => now - entry.Value.AskedAt > FreshFor).ToList();
        foreach (var (area, _) in stale)
            _questions.Remove(area);
    }

    private void Ask(List<Position> areas, DateTimeOffset now)
    {
        var batch = Task.Run(() => TryFetchAsync(areas));
        foreach (var (index, area) in areas.Index())
            _questions[area] = new Question(OneOfAsync(batch, index), now);
    }

    // Many requests may wait for one answer, so none of them can cancel it.
    private Task<IReadOnlyList<Forecast?>?> TryFetchAsync(List<Position> areas) =>
        OutsideService.TryAsync<IReadOnlyList<Forecast?>>(
            async timeout => await provider.FetchAsync(areas, timeout),
            Source.Name,
            logger,
            CancellationToken.None
        );

    private sealed record Question(Task<Forecast?> Answer, DateTimeOffset AskedAt);
}

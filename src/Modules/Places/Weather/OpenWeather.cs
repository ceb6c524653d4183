using System.Net.Http.Json;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Weather;

/// <summary>The free forecast, in steps of three hours, of which the first stands for now.</summary>
internal sealed class OpenWeather(IHttpClientFactory clients, WeatherSettings settings, SiteSettings site)
    : IWeatherProvider
{
    public WeatherSource Source { get; } = new("OpenWeather", "https://openweathermap.org/");

    public IReadOnlyList<(int Calls, TimeSpan Per)> Limits { get; } =
    [(30, TimeSpan.FromMinutes(1)), (30_000, TimeSpan.FromDays(1))];

    public Task<Forecast?[]> FetchAsync(IReadOnlyList<Position> positions, CancellationToken cancellation) =>
        Task.WhenAll(positions.Select(position => FetchAsync(position, cancellation)));

    private async Task<Forecast?> FetchAsync(Position position, CancellationToken cancellation)
    {
        var query =
            $"lat={Degrees.Format(position.Latitude)}&lon={Degrees.Format(position.Longitude)}&units=metric&appid={Uri.EscapeDataString(settings.Key!)}";
        var answer = await clients
            .CreateClient()
            .GetFromJsonAsync<Answer>(
                new Uri(settings.Url ?? new("https://api.openweathermap.org"), $"/data/2.5/forecast?{query}"),
                cancellation
            );
        var steps = (answer?.List ?? [])
            .Where(step => step is { Main: not null, Weather: [not null, ..], Dt: > 0 and < uint.MaxValue })
            .Select(step =>
                (
                    At: TimeZoneInfo.ConvertTime(DateTimeOffset.FromUnixTimeSeconds(step.Dt), site.TimeZone),
                    Sky: SkyOf(step.Weather![0].Id),
                    step.Main!.Temp,
                    step.Wind,
                    step.Pop
                )
            )
            .ToList();
        if (steps is not [var first, ..])
            return null;

        return new(
            new(first.Sky, first.Temp, first.Wind?.Speed),
            [
                // A day is as bad as its worst step, as with Open-Meteo.
                .. steps
                    .GroupBy(step => DateOnly.FromDateTime(step.At.Date))
                    .Select(day => new WeatherDay(
                        day.Key,
                        day.Max(step => step.Sky),
                        day.Min(step => step.Temp),
                        day.Max(step => step.Temp),
                        (int)Math.Round(day.Max(step => step.Pop) * 100)
                    )),
            ]
        );
    }

    private static Sky SkyOf(int id) =>
        id switch
        {
            < 300 => Sky.Thunder,
            < 500 => Sky.Drizzle,
            < 600 => Sky.Rain,
            < 700 => Sky.Snow,
            < 800 => Sky.Fog,
            800 => Sky.Clear,
            <= 802 => Sky.PartlyCloudy,
            _ => Sky.Cloudy,
        };

    private sealed record Answer(Step[]? List);

    private sealed record Step(long Dt, Reading? Main, Condition[]? Weather, Breeze? Wind, double Pop);

    private sealed record Reading(double Temp);

    private sealed record Condition(int Id);

    private sealed record Breeze(double Speed);
}

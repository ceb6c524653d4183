using System.Net.Http.Json;
using System.Text.Json.Serialization;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Weather;

/// <summary>Reads OpenWeather's free forecast. It has steps of three hours, and the first stands for now.</summary>
internal sealed class OpenWeather(IHttpClientFactory clients, WeatherSettings settings, SiteSettings site)
    : IWeatherProvider
{
    private static readonly Uri DefaultUrl = new("https://api.openweathermap.org");

    public WeatherSource Source { get; } = new("OpenWeather", "https://openweathermap.org/");

    public IReadOnlyList<CallLimit> Limits { get; } =
    [new(Calls: 30, TimeSpan.FromMinutes(1)), new(Calls: 30_000, TimeSpan.FromDays(1))];

    public Task<Forecast?[]> FetchAsync(IReadOnlyList<Position> positions, CancellationToken cancellation) =>
        Task.WhenAll(positions.Select(position => FetchOneAsync(position, cancellation)));

    // The bounds on the time keep a nonsensical one from failing when it is turned into a date.
    private static bool IsComplete(Step? step) =>
        step is { Main: not null, Weather: [not null, ..], UnixSeconds: > 0 and < uint.MaxValue };

    // A day is as bad as its worst step, as it is with Open-Meteo.
    private static WeatherDay ReadDay(IGrouping<DateOnly, Step> steps)
    {
        var rainPerCent = steps.Max(step => step.RainProbability) * 100;
        return new WeatherDay(
            Date: steps.Key,
            Sky: steps.Max(SkyOf),
            Lowest: steps.Min(TemperatureOf),
            Highest: steps.Max(TemperatureOf),
            RainChance: (int)Math.Round(rainPerCent)
        );
    }

    private static double TemperatureOf(Step step) => step.Main!.Temperature;

    // OpenWeather groups the ids of its conditions by hundreds.
    private static Sky SkyOf(Step step) =>
        step.Weather![0].Id switch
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

    private async Task<Forecast?> FetchOneAsync(Position position, CancellationToken cancellation)
    {
        var client = clients.CreateClient();
        var answer = await client.GetFromJsonAsync<Answer>(AddressFor(position), cancellation);
        var steps = answer?.List?.Where(IsComplete).ToList();
        if (steps is not [var first, ..])
            return null;

        var now = new WeatherNow(SkyOf(first), TemperatureOf(first), first.Wind?.Speed);
        var days = steps.GroupBy(LocalDateOf).Select(ReadDay);
        return new Forecast(now, [.. days]);
    }

    private Uri AddressFor(Position position)
    {
        var latitude = Degrees.Format(position.Latitude);
        var longitude = Degrees.Format(position.Longitude);
        var key = Uri.EscapeDataString(settings.Key!);
        var query = $"lat={latitude}&lon={longitude}&units=metric&appid={key}";
        return new Uri(settings.Url ?? DefaultUrl, $"/data/2.5/forecast?{query}");
    }

    private DateOnly LocalDateOf(Step step) => site.DayOf(DateTimeOffset.FromUnixTimeSeconds(step.UnixSeconds));

    private sealed record Answer(Step[]? List);

    private sealed record Step(
        [property: JsonPropertyName("dt")] long UnixSeconds,
        Reading? Main,
        Condition[]? Weather,
        Breeze? Wind,
        [property: JsonPropertyName("pop")] double RainProbability
    );

    private sealed record Reading([property: JsonPropertyName("temp")] double Temperature);

    private sealed record Condition(int Id);

    private sealed record Breeze(double Speed);
}

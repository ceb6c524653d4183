using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Serialization;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Weather;

internal sealed class OpenMeteo(IHttpClientFactory clients, WeatherSettings settings, SiteSettings site)
    : IWeatherProvider
{
    private static readonly JsonSerializerOptions Names = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
    };

    public WeatherSource Source { get; } = new("Open-Meteo.com", "https://open-meteo.com/");

    public IReadOnlyList<(int Calls, TimeSpan Per)> Limits { get; } =
    [(250, TimeSpan.FromMinutes(1)), (2_000, TimeSpan.FromHours(1)), (9_000, TimeSpan.FromDays(1))];

    public async Task<Forecast?[]> FetchAsync(IReadOnlyList<Position> positions, CancellationToken cancellation)
    {
        string Each(Func<Position, double> degrees) =>
            string.Join(',', positions.Select(degrees).Select(Degrees.Format));
        var query =
            $"latitude={Each(at => at.Latitude)}&longitude={Each(at => at.Longitude)}&timezone={Uri.EscapeDataString(site.TimeZone.Id)}"
            + "&forecast_days=7&wind_speed_unit=ms&current=temperature_2m,weather_code,wind_speed_10m"
            + "&daily=weather_code,temperature_2m_max,temperature_2m_min,precipitation_probability_max";
        var answer = await clients
            .CreateClient()
            .GetFromJsonAsync<JsonElement>(
                new Uri(settings.Url ?? new("https://api.open-meteo.com"), $"/v1/forecast?{query}"),
                Names,
                cancellation
            );

        // It answers several positions with a list, and one without.
        return Array.ConvertAll(
            answer.ValueKind == JsonValueKind.Array
                ? answer.Deserialize<Answer?[]>(Names)!
                : [answer.Deserialize<Answer>(Names)],
            Read
        );
    }

    private static Forecast? Read(Answer? answer)
    {
        if (answer?.Daily is not { Time: { } dates } daily)
            return null;

        return new(
            answer.Current is { WeatherCode: { } code, Temperature: { } temperature } now
                ? new(SkyOf(code), temperature, now.Wind)
                : null,
            [
                .. dates
                    .Select(
                        (date, day) =>
                            (
                                daily.WeatherCode?.ElementAtOrDefault(day),
                                daily.Lowest?.ElementAtOrDefault(day),
                                daily.Highest?.ElementAtOrDefault(day)
                            )
                                is ({ } sky, { } low, { } high)
                                ? new WeatherDay(
                                    date,
                                    SkyOf(sky),
                                    low,
                                    high,
                                    (int?)daily.PrecipitationProbabilityMax?.ElementAtOrDefault(day)
                                )
                                : null
                    )
                    .OfType<WeatherDay>(),
            ]
        );
    }

    // The WMO's codes.
    private static Sky SkyOf(int code) =>
        code switch
        {
            0 => Sky.Clear,
            1 or 2 => Sky.PartlyCloudy,
            45 or 48 => Sky.Fog,
            >= 51 and <= 57 => Sky.Drizzle,
            (>= 61 and <= 67) or (>= 80 and <= 82) => Sky.Rain,
            (>= 71 and <= 77) or 85 or 86 => Sky.Snow,
            >= 95 => Sky.Thunder,
            _ => Sky.Cloudy,
        };

    private sealed record Answer(Current? Current, Daily? Daily);

    private sealed record Current(
        int? WeatherCode,
        [property: JsonPropertyName("temperature_2m")] double? Temperature,
        [property: JsonPropertyName("wind_speed_10m")] double? Wind
    );

    private sealed record Daily(
        DateOnly[]? Time,
        int?[]? WeatherCode,
        [property: JsonPropertyName("temperature_2m_min")] double?[]? Lowest,
        [property: JsonPropertyName("temperature_2m_max")] double?[]? Highest,
        double?[]? PrecipitationProbabilityMax
    );
}

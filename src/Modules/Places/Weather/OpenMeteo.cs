using System.Net.Http.Json;
using System.Text.Json;
using System.Text.Json.Serialization;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Weather;

/// <summary>Reads the forecast of Open-Meteo, which needs no key and takes many positions in one request.</summary>
internal sealed class OpenMeteo(IHttpClientFactory clients, WeatherSettings settings, SiteSettings site)
    : IWeatherProvider
{
    private const string WantedData =
        "forecast_days=7&wind_speed_unit=ms"
        + "&current=temperature_2m,weather_code,wind_speed_10m"
        + "&daily=weather_code,temperature_2m_max,temperature_2m_min,precipitation_probability_max";

    private static readonly Uri DefaultUrl = new("https://api.open-meteo.com");

    private static readonly JsonSerializerOptions SnakeCase = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
    };

    public WeatherSource Source { get; } = new("Open-Meteo.com", "https://open-meteo.com/");

    public IReadOnlyList<CallLimit> Limits { get; } =
    [
        new(Calls: 250, TimeSpan.FromMinutes(1)),
        new(Calls: 2_000, TimeSpan.FromHours(1)),
        new(Calls: 9_000, TimeSpan.FromDays(1)),
    ];

    public async Task<Forecast?[]> FetchAsync(IReadOnlyList<Position> positions, CancellationToken cancellation)
    {
        var client = clients.CreateClient();
        var json = await client.GetFromJsonAsync<JsonElement>(AddressFor(positions), SnakeCase, cancellation);

        // It answers several positions with a list, and one position with a single object.
        if (json.ValueKind != JsonValueKind.Array)
            return [ReadForecast(json.Deserialize<Answer>(SnakeCase))];

        var answers = json.Deserialize<Answer?[]>(SnakeCase)!;
        return Array.ConvertAll(answers, ReadForecast);
    }

    private static Forecast? ReadForecast(Answer? answer)
    {
        if (answer?.Daily is not { Time: { } dates } daily)
            return null;

        var days = dates.Select((date, index) => ReadDay(daily, date, index)).OfType<WeatherDay>();
        return new Forecast(ReadNow(answer.Current), [.. days]);
    }

    private static WeatherNow? ReadNow(Current? current)
    {
        if (current is not { WeatherCode: { } code, Temperature: { } temperature })
            return null;

        return new WeatherNow(SkyOf(code), temperature, current.Wind);
    }

    private static WeatherDay? ReadDay(Daily daily, DateOnly date, int index)
    {
        var code = daily.WeatherCode?.ElementAtOrDefault(index);
        var lowest = daily.Lowest?.ElementAtOrDefault(index);
        var highest = daily.Highest?.ElementAtOrDefault(index);
        if (code is null || lowest is null || highest is null)
            return null;

        var rainChance = (int?)daily.PrecipitationProbabilityMax?.ElementAtOrDefault(index);
        return new WeatherDay(date, SkyOf(code.Value), lowest.Value, highest.Value, rainChance);
    }

    // These are the weather codes of the World Meteorological Organization.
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

    private Uri AddressFor(IReadOnlyList<Position> positions)
    {
        var latitudes = string.Join(',', positions.Select(position => Degrees.Format(position.Latitude)));
        var longitudes = string.Join(',', positions.Select(position => Degrees.Format(position.Longitude)));
        var zone = Uri.EscapeDataString(site.TimeZone.Id);
        var query = $"latitude={latitudes}&longitude={longitudes}&timezone={zone}&{WantedData}";
        return new Uri(settings.Url ?? DefaultUrl, $"/v1/forecast?{query}");
    }

    private sealed record Answer(Current? Current, Daily? Daily);

    private sealed record Current(
        int? WeatherCode,
        [property: JsonPropertyName("temperature_2m")] double? Temperature,
        [property: JsonPropertyName("wind_speed_10m")] double? Wind
    );

    /// <summary>Each array holds one value for each day.</summary>
    private sealed record Daily(
        DateOnly[]? Time,
        int?[]? WeatherCode,
        [property: JsonPropertyName("temperature_2m_min")] double?[]? Lowest,
        [property: JsonPropertyName("temperature_2m_max")] double?[]? Highest,
        double?[]? PrecipitationProbabilityMax
    );
}

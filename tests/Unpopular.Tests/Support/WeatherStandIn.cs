using System.Collections.Concurrent;
using System.Globalization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace Unpopular.Tests.Support;

/// <summary>Stands in for Open-Meteo, with rain west of 25° east and sun beyond.</summary>
internal static class WeatherStandIn
{
    private const double EdgeOfRain = 25;

    // These are the World Meteorological Organization's codes.
    private const int ClearSky = 0;
    private const int LightRain = 61;

    /// <param name="batches">Is told how many positions each request asked for.</param>
    public static Task<StandIn> StartAsync(ConcurrentQueue<int>? batches = null) =>
        StandIn.StartAsync(app => app.MapGet("/v1/forecast", (string longitude) => Forecasts(longitude, batches)));

    public static Dictionary<string, string?> Settings(this StandIn weather) =>
        new()
        {
            ["Unpopular:Weather:Provider"] = "open-meteo",
            ["Unpopular:Weather:Url"] = weather.Url,
            ["Logging:LogLevel:Unpopular"] = "None",
        };

    private static IResult Forecasts(string longitudes, ConcurrentQueue<int>? batches)
    {
        var forecasts = longitudes.Split(',').Select(Forecast).ToList();
        batches?.Enqueue(forecasts.Count);

        // Open-Meteo answers with a list only when it is asked for several positions.
        return forecasts.Count == 1 ? Results.Json(forecasts[0]) : Results.Json(forecasts);
    }

    private static object Forecast(string longitude)
    {
        var isWet = double.Parse(longitude, CultureInfo.InvariantCulture) < EdgeOfRain;

        // The days start with yesterday, so that they cover the coming week in any time zone.
        var days = Enumerable.Range(-1, 9).Select(day => $"{DateTime.UtcNow.AddDays(day):yyyy-MM-dd}").ToList();
        var daily = new Dictionary<string, object>
        {
            ["time"] = days,
            ["weather_code"] = days.Select(_ => isWet ? LightRain : ClearSky),
            ["temperature_2m_max"] = days.Select(_ => 21),
            ["temperature_2m_min"] = days.Select(_ => 9),
            ["precipitation_probability_max"] = days.Select(_ => isWet ? 90 : 0),
        };
        return new { daily };
    }
}

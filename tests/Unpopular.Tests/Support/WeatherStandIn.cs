using System.Collections.Concurrent;
using System.Globalization;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace Unpopular.Tests.Support;

internal static class WeatherStandIn
{
    /// <summary>Open-Meteo, with rain west of 25° east and sun beyond.</summary>
    public static Task<StandIn> StartAsync(ConcurrentQueue<int>? batches = null) =>
        StandIn.StartAsync(app => app.MapGet("/v1/forecast", (string longitude) =>
            {
                var days = Enumerable.Range(-1, 9).Select(day => $"{DateTime.UtcNow.AddDays(day):yyyy-MM-dd}").ToList();
                var answers = longitude
                    .Split(',')
                    .Select(text => double.Parse(text, CultureInfo.InvariantCulture) < 25)
                    .Select(isWet => new
                    {
                        daily = new Dictionary<string, object>
                        {
                            ["time"] = days,
                            ["weather_code"] = days.Select(_ => isWet ? 61 : 0),
                            ["temperature_2m_max"] = days.Select(_ => 21),
                            ["temperature_2m_min"] = days.Select(_ => 9),
                            ["precipitation_probability_max"] = days.Select(_ => isWet ? 90 : 0),
                        },
                    })
                    .ToList();
                batches?.Enqueue(answers.Count);
                return answers is [var only] ? Results.Json(only) : Results.Json(answers);
            }));

    public static Dictionary<string, string?> Settings(this StandIn weather) =>
        new()
        {
            ["Unpopular:Weather:Provider"] = "open-meteo",
            ["Unpopular:Weather:Url"] = weather.Url,
            ["Logging:LogLevel:Unpopular"] = "None",
        };
}

using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Places.Weather;

namespace Unpopular.Tests.Places;

public sealed class WeatherTests
{
    private static readonly string Places = Dump.Of(
        new OldPlace(1, "Връх", "42.56,23.28"),
        new OldPlace(2, "Съсед", "42.55,23.29"),
        new OldPlace(3, "Далеч", "43.2,27.9")
    );

    [Fact]
    public async Task Open_Meteo_is_asked_once_for_an_area_and_its_failures_are_said()
    {
        var asked = new ConcurrentQueue<string>();
        var trouble = "";
        await using var provider = await StandIn.StartAsync(app =>
            app.MapGet("/v1/forecast", async (HttpRequest request) =>
            {
                asked.Enqueue($"{request.Query["latitude"]} {request.Query["longitude"]} {request.Query["timezone"]}");
                if (trouble == "slow")
                    await Task.Delay(Timeout.Infinite, request.HttpContext.RequestAborted);
                return trouble == "down" ? Results.Text("""{"error":true,"reason":"No."}""", statusCode: 400)
                    : trouble == "odd" ? Results.Text("""{"daily":{"time":["x"]}}""")
                    : Results.Text(
                        """
                        {"current":{"temperature_2m":-0.3,"weather_code":71,"wind_speed_10m":4.2},"daily":{"time":["2000-01-01","2999-01-01","2999-01-02"],
                        "weather_code":[0,95,0],"temperature_2m_max":[1,7.6,null],"temperature_2m_min":[0,-2,null],"precipitation_probability_max":[0,80,null]}}
                        """
                    );
            })
        );
        await using var site = await StartAsync("open-meteo", provider);

        Assert.Equal(
            "/places/1/weather",
            (await site.Anyone.PageAsync("/places/1/vrah")).Attribute("a[hx-trigger^=load]", "href")
        );
        Assert.Empty(asked);
        var pages = await Task.WhenAll(
            site.Anyone.PageAsync("/places/1/weather"),
            site.Anyone.PageAsync("/places/2/weather")
        );
        Assert.Equal(["42.55 23.3 Europe/Sofia"], asked);
        Assert.Equal("0° Snow, wind 4 m/s", pages[0].Text(".weather-now"));
        Assert.Equal("Tue Thunderstorms 8° -2° Chance of rain 80%", pages[1].Text(".weather-days li"));
        Assert.Equal("Open-Meteo.com", pages[0].Text(".weather a"));

        foreach (var kind in new[] { "down", "odd", "slow" })
        {
            trouble = kind;
            site.Clock.Advance(TimeSpan.FromMinutes(31));
            Assert.Matches(
                "Sunrise .* There is no forecast right now",
                (await site.Anyone.PageAsync("/places/1/weather")).Text(".weather")
            );
            (await site.Anyone.GetAsync("/api/v1/places/1/weather")).Expect(HttpStatusCode.ServiceUnavailable);
        }

        Assert.Equal(4, asked.Count);
    }

    [Fact]
    public async Task OpenWeather_s_steps_become_days_and_its_limit_is_kept()
    {
        var asked = new ConcurrentQueue<string>();
        var noon = new DateTimeOffset(DateTime.UtcNow.Date.AddDays(2).AddHours(9), TimeSpan.Zero).ToUnixTimeSeconds();
        object Step(int hours, int id, double temp, double pop) =>
            new
            {
                dt = noon + (hours * 3600),
                main = new { temp },
                weather = new[] { new { id } },
                wind = new { speed = 2 },
                pop,
            };
        await using var provider = await StandIn.StartAsync(app =>
            app.MapGet("/data/2.5/forecast", (HttpRequest request) =>
            {
                asked.Enqueue(
                    $"{request.Query["lat"]} {request.Query["lon"]} {request.Query["appid"]} {request.Query["units"]}"
                );
                return Results.Json(
                    new { list = new[] { Step(0, 800, 10, 0), Step(3, 501, 14, 0.6), Step(24, 803, 3, 0) } }
                );
            })
        );
        await using var site = await StartAsync("openweather", provider);

        var weather = await site.Anyone.JsonAsync("/api/v1/places/3/weather");
        Assert.Equal(["43.2 27.9 the-key metric"], asked);
        Assert.Equal(("clear", "OpenWeather"), ($"{weather["now"]!["sky"]}", $"{weather["source"]!["name"]}"));
        Assert.Equal(
            ["rain 10 14 60", "cloudy 3 3 0"],
            weather["days"]!
                .AsArray()
                .Select(day => $"{day!["sky"]} {day["lowest"]} {day["highest"]} {day["rainChance"]}")
        );

        var forecasts = site.Services.GetRequiredService<Forecasts>();
        var answers = await Task.WhenAll(
            Enumerable
                .Range(0, 40)
                .Select(n => forecasts.AtAsync(new Unpopular.Places.Geography.Position(41 + (n * 0.05), 25)))
        );
        Assert.InRange(asked.Count, 2, 30);
        Assert.All(answers[29..], answer => Assert.Null(answer[0]));
    }

    // Sofia has about 15 h 19 min of daylight at midsummer, and 9 h 3 min at midwinter.
    [Theory]
    [InlineData(6, "05:49", "21:08")]
    [InlineData(12, "07:53", "16:56")]
    public void Sunrise_and_sunset_are_local(int month, string sunrise, string sunset)
    {
        var zone = TimeZoneInfo.FindSystemTimeZoneById("Europe/Sofia");
        var day = Daylight.At(new(42.6977, 23.3219), new(2026, month, 21), zone)!;
        Assert.Equal(TimeSpan.Parse(sunrise, null).TotalMinutes, day.Sunrise.TimeOfDay.TotalMinutes, tolerance: 2);
        Assert.Equal(TimeSpan.Parse(sunset, null).TotalMinutes, day.Sunset.TimeOfDay.TotalMinutes, tolerance: 2);
        Assert.Null(Daylight.At(new(80, 23), new(2026, month, 21), zone));
    }

    private static Task<TestSite> StartAsync(string name, StandIn provider) =>
        Sites.WithAsync(
            Places,
            new()
            {
                Settings =
                {
                    ["Unpopular:Weather:Provider"] = name,
                    ["Unpopular:Weather:Key"] = "the-key",
                    ["Unpopular:Weather:Url"] = provider.Url,
                    ["Logging:LogLevel:Unpopular"] = "None",
                },
            }
        );
}

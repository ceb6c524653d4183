using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Places.Geography;
using Unpopular.Places.Weather;

namespace Unpopular.Tests.Places;

public sealed class OpenWeatherTests(OpenWeatherTests.Provider provider) : IClassFixture<OpenWeatherTests.Provider>
{
    [Fact]
    public void The_provider_is_asked_with_the_key_for_metric_units() =>
        Assert.Equal(["43.2 27.9 the-key metric"], provider.AskedAtFirst);

    [Fact]
    public void The_first_step_is_the_weather_now() =>
        Assert.Equal("clear", (string?)provider.FirstWeather["now"]["sky"]);

    [Fact]
    public void The_source_is_named() => Assert.Equal("OpenWeather", (string?)provider.FirstWeather["source"]["name"]);

    [Fact]
    public void Steps_of_three_hours_become_days()
    {
        var days = provider.FirstWeather["days"].AsArray();

        var summaries = days.Select(day => $"{day["sky"]} {day["lowest"]} {day["highest"]} {day["rainChance"]}");

        Assert.Equal(["rain 10 14 60", "cloudy 3 3 0"], summaries);
    }

    [Fact]
    public async Task The_provider_is_asked_at_most_thirty_times_in_a_minute()
    {
        const double DegreesBetweenAreas = 0.05;
        var forecasts = provider.Site.Services.GetRequiredService<Forecasts>();
        var areas = Enumerable.Range(0, 40).Select(step => new Position(41 + (step * DegreesBetweenAreas), 25));

        var answers = await Task.WhenAll(areas.Select(area => forecasts.AtAsync(area)));

        // The fixture has used one of the thirty.
        Assert.InRange(provider.Asked.Count, 2, 30);
        Assert.All(answers[29..], answer => Assert.Null(answer[0]));
    }

    /// <summary>It asks for one forecast before any test can use up the limit.</summary>
    public sealed class Provider : WeatherFixture
    {
        private const int Clear = 800;
        private const int Rain = 501;
        private const int Cloudy = 803;

        internal JsonNode FirstWeather { get; private set; }

        internal List<string> AskedAtFirst { get; private set; }

        public override async ValueTask InitializeAsync()
        {
            await StartAsync("openweather", app => app.MapGet("/data/2.5/forecast", Answer));
            FirstWeather = await Site.Anyone.JsonAsync("/api/v1/places/3/weather");
            AskedAtFirst = [.. Asked];
        }

        private static object Step(DateTimeOffset time, int sky, double degrees, double rainChance) =>
            new
            {
                dt = time.ToUnixTimeSeconds(),
                main = new { temp = degrees },
                weather = new[] { new { id = sky } },
                wind = new { speed = 2 },
                pop = rainChance,
            };

        private IResult Answer(HttpRequest request)
        {
            var query = request.Query;
            Asked.Enqueue($"{query["lat"]} {query["lon"]} {query["appid"]} {query["units"]}");

            // Nine o'clock in UTC is about noon in Bulgaria.
            var noon = new DateTimeOffset(DateTime.UtcNow.Date.AddDays(2).AddHours(9), TimeSpan.Zero);
            object[] steps =
            [
                Step(noon, Clear, degrees: 10, rainChance: 0),
                Step(noon.AddHours(3), Rain, degrees: 14, rainChance: 0.6),
                Step(noon.AddDays(1), Cloudy, degrees: 3, rainChance: 0),
            ];
            return Results.Json(new { list = steps });
        }
    }
}

using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace Unpopular.Tests.Places;

public sealed class OpenMeteoTests : IClassFixture<OpenMeteoTests.Provider>
{
    private static readonly TimeSpan LongerThanAForecastIsKept = TimeSpan.FromMinutes(31);

    private readonly Provider _provider;

    public OpenMeteoTests(Provider provider)
    {
        _provider = provider;
        _provider.Trouble = null;
        _provider.Asked.Clear();
        _provider.Site.Clock.Advance(LongerThanAForecastIsKept);
    }

    private Visitor Anyone => _provider.Site.Anyone;

    [Fact]
    public async Task A_place_s_page_leaves_the_weather_to_a_later_request()
    {
        var page = await Anyone.PageAsync("/places/1/vrah");

        Assert.Equal("/places/1/weather", page.Attribute("a[hx-trigger^=load]", "href"));
        Assert.Empty(_provider.Asked);
    }

    [Fact]
    public async Task The_provider_is_asked_once_for_an_area()
    {
        var pages = await Task.WhenAll(Anyone.PageAsync("/places/1/weather"), Anyone.PageAsync("/places/2/weather"));

        Assert.Equal(["42.55 23.3 Europe/Sofia"], _provider.Asked);
        Assert.All(pages, page => Assert.Equal("0° Snow, wind 4 m/s", page.Text(".weather-now")));
    }

    [Fact]
    public async Task The_forecast_shows_only_whole_days_to_come_with_their_source()
    {
        var page = await Anyone.PageAsync("/places/1/weather");

        Assert.Equal("Tue Thunderstorms 8° -2° Chance of rain 80%", page.Text(".weather-days li"));
        Assert.Equal("Open-Meteo.com", page.Text(".weather a"));
    }

    [Theory]
    [InlineData("down")]
    [InlineData("odd")]
    [InlineData("slow")]
    public async Task A_provider_in_trouble_is_asked_once_before_its_forecast_is_called_missing(string trouble)
    {
        await Anyone.PageAsync("/places/1/weather");
        _provider.Asked.Clear();
        _provider.Trouble = trouble;
        _provider.Site.Clock.Advance(LongerThanAForecastIsKept);

        var page = await Anyone.PageAsync("/places/1/weather");
        var api = await Anyone.GetAsync("/api/v1/places/1/weather");

        Assert.Matches("Sunrise .* There is no forecast right now", page.Text(".weather"));
        api.Expect(HttpStatusCode.ServiceUnavailable);
        Assert.Single(_provider.Asked);
    }

    public sealed class Provider : WeatherFixture
    {
        // The first day is past, and the last lacks its figures.
        private const string Forecast = """
            {
              "current": { "temperature_2m": -0.3, "weather_code": 71, "wind_speed_10m": 4.2 },
              "daily": {
                "time": ["2000-01-01", "2999-01-01", "2999-01-02"],
                "weather_code": [0, 95, 0],
                "temperature_2m_max": [1, 7.6, null],
                "temperature_2m_min": [0, -2, null],
                "precipitation_probability_max": [0, 80, null]
              }
            }
            """;

        internal string? Trouble { get; set; }

        public override async ValueTask InitializeAsync() =>
            await StartAsync("open-meteo", app => app.MapGet("/v1/forecast", AnswerAsync));

        private async Task<IResult> AnswerAsync(HttpRequest request)
        {
            var query = request.Query;
            Asked.Enqueue($"{query["latitude"]} {query["longitude"]} {query["timezone"]}");

            if (Trouble == "slow")
                await Task.Delay(Timeout.Infinite, request.HttpContext.RequestAborted);

            return Trouble switch
            {
                "down" => Results.Text("""{"error":true,"reason":"No."}""", statusCode: 400),
                "odd" => Results.Text("""{"daily":{"time":["x"]}}"""),
                _ => Results.Text(Forecast),
            };
        }
    }
}

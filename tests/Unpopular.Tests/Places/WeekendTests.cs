using System.Collections.Concurrent;
using System.Globalization;

namespace Unpopular.Tests.Places;

/// <summary>The stand-in forecasts rain to the west of 25° east, and sun beyond it.</summary>
public sealed class WeekendTests(WeekendTests.PlannedWeekends planned) : IClassFixture<WeekendTests.PlannedWeekends>
{
    private const string Weekend = "/api/v1/places/weekend";

    private TestSite Site => planned.Site;

    [Fact]
    public void The_plan_is_for_a_Saturday_or_a_Sunday()
    {
        var day = DateOnly.Parse((string)planned.AcrossTheFront["day"], CultureInfo.InvariantCulture);

        Assert.Contains(day.DayOfWeek, new[] { DayOfWeek.Saturday, DayOfWeek.Sunday });
    }

    [Fact]
    public void The_plan_lists_only_the_sunny_places_with_their_distances()
    {
        // Places share the forecast of their area, so the sunny side begins a little before the front.
        const double SunnyFrom = 24.8;

        var items = planned.AcrossTheFront["items"].AsArray();

        Assert.Equal("good", (string?)planned.AcrossTheFront["outlook"]);
        Assert.InRange(items.Count, 28, 34);
        foreach (var item in items)
        {
            Assert.Equal("clear", (string?)item["forecast"]["sky"]);
            Assert.True((double)item["place"]["longitude"] > SunnyFrom);
            Assert.NotNull(item["place"]["distanceKm"]);
        }
    }

    [Fact]
    public void The_provider_is_asked_once_for_all_the_areas_of_two_plans()
    {
        var areas = Assert.Single(planned.AreasInEachRequest);

        Assert.InRange(areas, 10, 20);
    }

    [Fact]
    public void The_outlook_is_poor_where_it_rains_all_around() =>
        Assert.Equal("poor", (string?)planned.InTheRain["outlook"]);

    [Theory]
    [InlineData("near=42.5,24&day=2020-01-01", "day")]
    [InlineData("", "near")]
    public async Task A_bad_or_missing_parameter_is_named(string query, string name)
    {
        var answer = await Site.Anyone.GetAsync($"{Weekend}?{query}");

        answer.ErrorOf(name);
    }

    [Fact]
    public async Task Places_are_listed_even_while_the_provider_is_down()
    {
        await planned.Provider.DisposeAsync();
        Site.Clock.Advance(TimeSpan.FromHours(1));

        var page = await Site.Anyone.PageAsync("/weekend?near=42.5,25&radiusKm=5");

        Assert.Contains("no forecast", page.Text("#results .notice"));
        Assert.Equal(3, page.Texts(".card .distance").Count);
    }

    /// <summary>Sixty places in a row from west to east, and plans made while the provider was up.</summary>
    public sealed class PlannedWeekends : Fixture
    {
        internal StandIn Provider { get; private set; }

        internal JsonNode AcrossTheFront { get; private set; }

        internal JsonNode InTheRain { get; private set; }

        internal List<int> AreasInEachRequest { get; private set; }

        public override async ValueTask InitializeAsync()
        {
            var batches = new ConcurrentQueue<int>();
            Provider = await OwnAsync(WeatherStandIn.StartAsync(batches));
            var dump = Dump.Of(Enumerable.Range(1, 60).Select(PlaceInTheRow));
            Site = await OwnAsync(Sites.WithAsync(dump, new() { Settings = Provider.Settings() }));

            AcrossTheFront = await PlanAsync("near=42.5,25&radiusKm=200");
            await PlanAsync($"near=42.5,25.1&radiusKm=200&day={DateTime.UtcNow.AddDays(2):yyyy-MM-dd}");
            AreasInEachRequest = [.. batches];

            InTheRain = await PlanAsync("near=42.5,24");
        }

        private static OldPlace PlaceInTheRow(int id)
        {
            const double DegreesApart = 0.05;
            var longitude = 23.5 + (id * DegreesApart);
            return new(id, $"Място {id}", FormattableString.Invariant($"42.5,{longitude}"));
        }

        private Task<JsonNode> PlanAsync(string query) => Site.Anyone.JsonAsync($"{Weekend}?limit=100&{query}");
    }
}

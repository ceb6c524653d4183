using Unpopular.Places.Geography;
using static Unpopular.Tests.Places.Searching.SearchSite;

namespace Unpopular.Tests.Places.Searching;

public sealed class WhereTests : SearchSiteTest
{
    [Fact]
    public void Every_town_is_found_by_its_label_in_both_languages() =>
        Assert.All(Region.Bulgaria.Gazetteer.TownsByDistanceFrom(new Position(42, 25)), town =>
        {
            Assert.Equal(town.Label, Region.Bulgaria.Gazetteer.Find(town.Label.Bulgarian).Label);
            Assert.Equal(town.Label, Region.Bulgaria.Gazetteer.Find(town.Label.English).Label);
        });

    [Theory]
    [InlineData("Рила", 42.179, 23.585)]
    [InlineData("Пирин", 41.767, 23.399)]
    [InlineData("Родопите", 41.604, 24.574)]
    [InlineData("Стара планина", 42.717, 24.917)]
    [InlineData("Vitosha", 42.563, 23.278)]
    [InlineData("Странджа", 42.0, 27.55)]
    [InlineData("Средна гора", 42.609, 24.461)]
    [InlineData("Осогово", 42.158, 22.517)]
    [InlineData("Сакар", 41.992, 26.318)]
    [InlineData("Добруджа", 43.57, 27.83)]
    [InlineData("Лудогорие", 43.72, 26.83)]
    [InlineData("Черноморие", 42.659, 27.736)]
    public void An_area_holds_its_heart_and_not_Vidin(string name, double latitude, double longitude)
    {
        var area = Region.Bulgaria.Gazetteer.Find(name).Landscape.Area;

        Assert.True(area.Contains(new Position(latitude, longitude)));
        Assert.False(area.Contains(new Position(43.99, 22.87)));
    }

    [Fact]
    public async Task Namesakes_are_told_apart_by_province()
    {
        var found = await Anyone.JsonAsync("/api/v1/settlements?q=kiten");

        Assert.Equal(["Kiten (Varna)", "Kiten (Burgas)"], found.Each<string>("label"));
        Assert.Equal(["Варна", "Бургас"], found.Each<string>("province"));
    }

    [Theory]
    [InlineData("near=Sofia&radiusKm=20")]
    [InlineData("near=Витоша")]
    public async Task Near_takes_a_name(string filters) =>
        Assert.Equal([FarFall], await Anyone.TitlesAsync($"/api/v1/places?{filters}"));

    [Fact]
    public async Task An_unknown_name_is_refused()
    {
        var answer = await Anyone.GetAsync("/api/v1/places?near=Atlantis");

        Assert.Contains("a known settlement", answer.Expect(HttpStatusCode.BadRequest).Text);
    }

    [Fact]
    public async Task A_way_can_lead_from_one_town_to_another()
    {
        var visitor = await SearchSite.VisitAsync(keepsCookies: true);

        var answer = await visitor.SubmitAsync("/along", "Show places", new { from = "Plovdiv", to = "Madan" });

        var page = answer.Expect(HttpStatusCode.OK).Page;
        Assert.Contains(Fortress, page.Text("main"));
        Assert.DoesNotContain(FarFall, page.Text("main"));
    }

    [Fact]
    public async Task A_place_without_a_town_says_how_far_the_nearest_is()
    {
        var page = await Anyone.PageAsync("/?q=Асенова");

        Assert.Contains("3 km from Asenovgrad", page.Text(".card"));
    }

    [Theory]
    [InlineData("waterf", "kind", "waterfall")]
    [InlineData("caves near plov", "settlement", "caves near Plovdiv")]
    [InlineData("стара пл", "area", "Balkan Mountains")]
    [InlineData("asenova", "place", Fortress)]
    public async Task What_is_being_typed_is_completed(string typed, string type, string text)
    {
        var offered = await Anyone.JsonAsync($"/api/v1/completions?q={Uri.EscapeDataString(typed)}");

        Assert.Contains((type, text), offered.Each<string>("type").Zip(offered.Each<string>("text")));
    }
}

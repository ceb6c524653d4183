using Microsoft.Extensions.Configuration;
using Unpopular.Places.Geography;

namespace Unpopular.Tests.Places;

public sealed class MapTests
{
    [Fact]
    public async Task Near_places_cluster_and_come_apart_on_zooming_in()
    {
        var visitor = (await Sites.Sample).Anyone;
        var far = await visitor.JsonAsync("/api/v1/map/markers?city=София&zoom=6&view=22,41,29,45");
        var near = await visitor.JsonAsync("/api/v1/map/markers?zoom=12&view=23.2,42.6,23.4,42.72");

        Assert.Equal([2], far.Each<int>("count"));
        Assert.Equal(
            """{"west":23.2544,"south":42.6297,"east":23.3402,"north":42.6953}""",
            far["items"]![0]!["bounds"]!.ToJsonString()
        );
        Assert.Equal(
            ["nature", "building"],
            near["items"]!.AsArray().Select(marker => (string?)marker!["place"]!["category"])
        );
    }

    [Theory]
    [InlineData("category=building", """{"west":23.3402,"south":41.6206,"east":25.1142,"north":42.6953}""")]
    [InlineData("q=самолет", null)]
    public async Task The_bounds_fit_the_results(string query, string? bounds) =>
        Assert.Equal(
            bounds,
            (await (await Sites.Sample).Anyone.JsonAsync($"/api/v1/map/bounds?{query}"))["bounds"]?.ToJsonString()
        );

    [Theory]
    [InlineData("zoom=23", "zoom")]
    [InlineData("view=1,2", "view")]
    public async Task A_bad_parameter_is_named(string query, string name) =>
        Assert.StartsWith(
            "Expected",
            (await (await Sites.Sample).Anyone.GetAsync($"/api/v1/map/markers?{query}")).ErrorOf(name)
        );

    [Fact]
    public void There_are_28_provinces_and_each_capital_lies_in_the_region()
    {
        Assert.Equal(28, Province.All.Count);
        // Sofia is the capital of two.
        Assert.Equal(
            27,
            Town.All.Where(town => town.IsCapital)
                .Select(town => Province.At(town.Position))
                .OfType<Province>()
                .Distinct()
                .Count()
        );
    }

    [Theory]
    [InlineData(43.3612, 28.4656, "dobrich")]
    [InlineData(42.4680, 27.5530, "burgas")]
    [InlineData(43.9931, 22.8864, "vidin")]
    [InlineData(44.4268, 26.1025, null)]
    [InlineData(42.8, 28.6, null)]
    public void Capes_islands_and_the_Danube_bank_are_inside(double latitude, double longitude, string? province)
    {
        var position = new Position(latitude, longitude);
        Assert.Equal(
            (province, province is not null),
            (Province.At(position)?.Slug, Region.Bulgaria.Contains(position))
        );
    }

    [Fact]
    public void The_region_can_be_the_world_or_a_file()
    {
        using var folder = new TempFolder();
        var file = folder.Write(
            "paris.geojson",
            """{"type":"Feature","properties":{},"geometry":{"type":"Polygon","coordinates":[[[2,48],[3,48],[3,49],[2,49],[2,48]]]}}"""
        );
        static Region Read(string value) =>
            Region.Read(new ConfigurationBuilder().AddInMemoryCollection([new("Unpopular:Region", value)]).Build());
        var (paris, sofia) = (new Position(48.85, 2.35), new Position(42.7, 23.3));

        Assert.Equal((true, false), (Read(file).Contains(paris), Read(file).Contains(sofia)));
        Assert.Equal((true, true), (Read("world").Contains(paris), Read("world").Contains(sofia)));
    }
}

namespace Unpopular.Tests.Places;

public sealed class MapTests : SampleSiteTest
{
    [Fact]
    public async Task Near_places_cluster_when_seen_from_afar()
    {
        var markers = await Anyone.JsonAsync("/api/v1/map/markers?city=София&zoom=6&view=22,41,29,45");

        Assert.Equal([2], markers.Each<int>("count"));
        Assert.Equal(
            """{"west":23.2544,"south":42.6297,"east":23.3402,"north":42.6953}""",
            markers["items"][0]["bounds"].ToJsonString()
        );
    }

    [Fact]
    public async Task A_cluster_comes_apart_on_zooming_in()
    {
        var markers = await Anyone.JsonAsync("/api/v1/map/markers?zoom=12&view=23.2,42.6,23.4,42.72");

        var categories = markers["items"].AsArray().Select(marker => (string?)marker["place"]["category"]);
        Assert.Equal(["nature", "building"], categories);
    }

    [Theory]
    [InlineData("category=building", """{"west":23.3402,"south":41.6206,"east":25.1142,"north":42.6953}""")]
    [InlineData("q=самолет", null)]
    public async Task The_bounds_fit_the_results(string query, string? bounds)
    {
        var found = await Anyone.JsonAsync($"/api/v1/map/bounds?{query}");

        Assert.Equal(bounds, found["bounds"]?.ToJsonString());
    }

    [Theory]
    [InlineData("zoom=23", "zoom")]
    [InlineData("view=1,2", "view")]
    public async Task A_bad_parameter_is_named(string query, string name)
    {
        var answer = await Anyone.GetAsync($"/api/v1/map/markers?{query}");

        Assert.StartsWith("Expected", answer.ErrorOf(name));
    }
}

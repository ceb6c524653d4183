namespace Unpopular.Tests.Places;

public sealed class AlongWayTests : SampleSiteTest
{
    // The first part goes there and back, past two places. The second passes a third place at a distance.
    private const string Track = """
        <gpx><trk>
          <trkseg>
            <trkpt lat="42.70" lon="23.34"/><trkpt lat="42.63" lon="23.24"/><trkpt lat="42.70" lon="23.34"/>
          </trkseg>
          <trkseg><trkpt lat="41.6" lon="25"/><trkpt lat="41.6" lon="25.2"/></trkseg>
        </trk></gpx>
        """;

    [Theory]
    [InlineData("widthKm=3", new[] { 2, 1, 4 })]
    [InlineData("", new[] { 2, 1 })]
    [InlineData("widthKm=3&category=building", new[] { 2, 4 })]
    public async Task Places_along_a_way_come_in_the_order_of_first_passing(string query, int[] ids)
    {
        var answer = await AskAsync(query, Track).ExpectAsync(HttpStatusCode.OK);

        var stops = answer.Json["items"].AsArray();
        Assert.Equal(ids, stops.Select(stop => (int)stop["place"]["id"]));
    }

    [Fact]
    public async Task A_stop_tells_how_far_aside_it_lies_at_which_kilometre()
    {
        var answer = await AskAsync("widthKm=3", Track).ExpectAsync(HttpStatusCode.OK);

        var last = answer.Json["items"][2];
        Assert.Equal(2.29, (double)last["asideKm"], precision: 2);
        Assert.Equal(32.1, (double)last["alongKm"], precision: 1);
    }

    [Fact]
    public async Task A_corridor_that_is_too_wide_is_refused()
    {
        var answer = await AskAsync("widthKm=26", Track);

        answer.ErrorOf("widthKm");
    }

    [Fact]
    public async Task A_file_without_a_track_is_refused()
    {
        var answer = await AskAsync("", """<gpx><wpt lat="42" lon="25"/></gpx>""");

        Assert.Contains("no track", answer.ErrorOf("body"));
    }

    private Task<Answer> AskAsync(string query, string file) =>
        Anyone.SendAsync(HttpMethod.Post, $"/api/v1/places/along?{query}", new StringContent(file));
}

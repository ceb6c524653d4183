using Unpopular.Places.Formats;
using Unpopular.Places.Geography;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Places;

/// <summary>What others can learn of a fragile place, which they see as a circle around a shifted centre.</summary>
public sealed class FragilePlaceTests(FragilePlaceTests.Nest nest) : IClassFixture<FragilePlaceTests.Nest>
{
    private Visitor Anyone => nest.Site.Anyone;

    private Person Stranger => nest.Stranger;

    private string Suggestions => $"{nest.Place.Api}/suggestions";

    [Fact]
    public void The_centre_lies_between_a_quarter_and_one_kilometre_from_the_point() =>
        Assert.InRange(nest.Centre.DistanceKm(FragileSecret.Point), 0.25, 1);

    [Theory]
    [InlineData("/api/v1/places/1")]
    [InlineData("/api/v1/places")]
    [InlineData("/api/v1/places/random")]
    [InlineData("/api/v1/features/1")]
    [InlineData("/ogc/collections/places/items")]
    [InlineData("/ogc/collections/places/items/1")]
    [InlineData("/api/v1/map/markers?zoom=20")]
    [InlineData("/api/v1/map/bounds")]
    [InlineData("/api/v1/places/weekend?near=42.1,25.6")]
    [InlineData("/api/v1/places/1/download/gpx")]
    [InlineData("/api/v1/places/1/download/kml")]
    [InlineData("/api/v1/suggestions")]
    [InlineData("/api/v1/places/export?format=geojson")]
    [InlineData("/api/v1/places/export?format=gpx")]
    [InlineData("/api/v1/places/export?format=kml")]
    [InlineData("/api/v1/places/export?format=csv")]
    public async Task Nothing_that_others_can_ask_of_the_api_gives_the_point_away(string path) =>
        FragileSecret.AssertNotIn(await Stranger.Api.TextAsync(path));

    [Theory]
    [InlineData("/")]
    [InlineData("/map")]
    [InlineData("/places/1/gnezdoto")]
    [InlineData("/places/1/suggest")]
    [InlineData("/feed.atom")]
    public async Task Nothing_that_others_can_ask_of_a_page_gives_the_point_away(string path) =>
        FragileSecret.AssertNotIn(await nest.StrangersDevice.TextAsync(path));

    [Fact]
    public async Task No_list_that_holds_the_place_gives_the_point_away()
    {
        FragileSecret.AssertNotIn(await Stranger.Api.TextAsync($"{nest.List}/download/gpx"));
        FragileSecret.AssertNotIn(await nest.StrangersDevice.TextAsync($"/offline/{nest.List.IdInPath()}"));
    }

    [Fact]
    public async Task No_suggestion_from_before_gives_the_point_away()
    {
        FragileSecret.AssertNotIn(await Stranger.Api.TextAsync(nest.EarlierSuggestion));
        FragileSecret.AssertNotIn(await nest.StrangersDevice.TextAsync(nest.EarlierSuggestion.AsPage()));
    }

    [Fact]
    public async Task No_suggestion_on_an_old_version_gives_the_point_away() =>
        FragileSecret.AssertNotIn(await Stranger.Api.TextAsync(nest.LaterSuggestion));

    [Fact]
    public async Task Having_contributed_does_not_open_the_history() =>
        await Stranger.Api.GetAsync($"{nest.Place.Api}/revisions").ExpectAsync(HttpStatusCode.Forbidden);

    [Fact]
    public async Task A_contributor_s_own_data_does_not_hold_the_point()
    {
        var export = await Stranger.ExportAccountAsync();

        Assert.All(export.Values, FragileSecret.AssertNotIn);
    }

    [Fact]
    public async Task The_listing_does_not_hold_the_point()
    {
        var rows = await nest.Site.SqlAsync<string>("select listing::text from places.listing");

        FragileSecret.AssertNotIn(Assert.Single(rows));
    }

    [Fact]
    public Task No_question_about_a_spot_finds_the_place_at_its_point() =>
        AssertFoundAroundAsync(FragileSecret.Point, count: 0);

    [Fact]
    public Task Every_question_about_a_spot_finds_the_place_at_its_centre() =>
        AssertFoundAroundAsync(nest.Centre, count: 1);

    [Fact]
    public async Task Distances_are_measured_to_the_centre()
    {
        foreach (var spot in new[] { FragileSecret.Point, nest.Centre })
        {
            var distances = await Anyone.ListAsync<double>($"/api/v1/places?near={spot}", "distanceKm");

            Assert.Equal(spot.DistanceKm(nest.Centre), distances[0], tolerance: 0.001);
        }
    }

    [Fact]
    public async Task A_right_guess_of_the_shape_finds_nothing()
    {
        var found = await PostAsync("/api/v1/features/contains", $$"""{"geometry":{{FragileSecret.Trail}}}""");

        Assert.Empty(found.Ids());
    }

    [Fact]
    public async Task A_right_guess_of_the_point_is_refused_like_a_wrong_one()
    {
        var longitude = FragileSecret.Point.Longitude;
        var rightGuess = new
        {
            version = 1,
            latitude = FragileSecret.Point.Latitude,
            longitude,
        };
        var wrongGuess = rightGuess with { latitude = 42.125 };

        var toRight = await Stranger.Api.PostAsync(Suggestions, rightGuess);
        var toWrong = await Stranger.Api.PostAsync(Suggestions, wrongGuess);

        Assert.Equal(toWrong.ErrorOf("location"), toRight.ErrorOf("location"));
    }

    [Fact]
    public async Task No_one_can_suggest_lifting_the_circle()
    {
        var answer = await Stranger.Api.PostAsync(Suggestions, new { isFragile = false });

        answer.ErrorOf("isFragile");
    }

    [Fact]
    public async Task Others_can_still_suggest_a_title_in_the_form()
    {
        var fields = new { title = "Орлово гнездо" };

        var answer = await nest.StrangersDevice.SubmitAsync("/places/1/suggest", "Send the suggestion", fields);

        Assert.StartsWith("/suggestions/", answer.RedirectedTo);
    }

    private async Task<JsonNode> PostAsync(string path, string geoJson)
    {
        var answer = await Anyone.PostTextAsync(path, geoJson).ExpectAsync(HttpStatusCode.OK);
        return answer.Json;
    }

    /// <summary>Asks in every way that the site knows for what lies within one or two hundred metres.</summary>
    private async Task AssertFoundAroundAsync(Position spot, int count)
    {
        const double Degrees = 0.001;
        var box = new Bounds(
            spot.Longitude - Degrees,
            spot.Latitude - Degrees,
            spot.Longitude + Degrees,
            spot.Latitude + Degrees
        );
        var circle = GeoJson.Write(
            new NetTopologySuite.Geometries.Point(spot.Longitude, spot.Latitude).Buffer(Degrees)
        );

        var near = await Anyone.TitlesAsync($"/api/v1/places?near={spot}&radiusKm=0.2");
        var inBox = await Anyone.TitlesAsync($"/api/v1/places?bbox={box}");
        var inOgcBox = await Anyone.JsonAsync($"/ogc/collections/places/items?bbox={box}");
        var inCircle = await PostAsync("/api/v1/features/within", $$"""{"geometry":{{circle}}}""");
        var alongCircle = await PostAsync("/api/v1/places/along?widthKm=0.12", circle);

        Assert.Equal(count, near.Count);
        Assert.Equal(count, inBox.Count);
        Assert.Equal(count, inOgcBox.Ids().Count);
        Assert.Equal(count, inCircle.Ids().Count);
        Assert.Equal(count, (int)alongCircle["total"]);
    }

    /// <summary>The site's only place, which a stranger knew well before a moderator made it fragile.</summary>
    public sealed class Nest : Fixture
    {
        internal AddedPlace Place { get; private set; }

        internal Position Centre { get; private set; }

        internal Person Stranger { get; private set; }

        internal Visitor StrangersDevice { get; private set; }

        internal string List { get; private set; }

        internal string EarlierSuggestion { get; private set; }

        internal string LaterSuggestion { get; private set; }

        public override async ValueTask InitializeAsync()
        {
            Site = await OwnAsync(TestSite.StartAsync());
            Stranger = await Site.NewMemberAsync();
            StrangersDevice = await Stranger.SignInAsync();
            Place = await AddAsFeatureAsync();

            await Place.AcceptFromAsync(Stranger, new { city = "Раднево" });
            EarlierSuggestion = await Place.SuggestAsync(Stranger, new { latitude = 42.2, longitude = 25.7 });
            var list = new { name = "Списък", placeIds = new[] { Place.Id } };
            List = await Stranger.Api.PostAsync("/api/v1/lists", list).CreatesAsync();

            await MakeFragileAsync();
            LaterSuggestion = await Place.SuggestAsync(Stranger, new { version = 1, description = "Орли" });
        }

        /// <summary>A Feature can also hold the point in its shape, and in a property of its own.</summary>
        private async Task<AddedPlace> AddAsFeatureAsync()
        {
            var owner = await Site.NewMemberAsync();
            var feature = Features.Of("nest", FragileSecret.Trail, """{"title":"Гнездото","gps":"42.123451"}""");
            await owner.Api.PostAsync("/api/v1/features", feature).ExpectAsync(HttpStatusCode.Created);
            return new(owner, 1, "/places/1/gnezdoto");
        }

        private async Task MakeFragileAsync()
        {
            var moderator = await Site.NewMemberAsync(Role.Moderator);
            var device = await moderator.SignInAsync();
            await device.SubmitAsync(Place.EditPage(), "Save changes", new { isFragile = "true" }).RedirectsAsync();

            var shown = await Place.ReadAsync();
            Centre = new((double)shown["latitude"], (double)shown["longitude"]);
        }
    }
}

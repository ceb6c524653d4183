using Unpopular.Places.Exchange.StoreFeatures;
using Unpopular.Places.Formats;

namespace Unpopular.Tests.Places;

public sealed class FeatureRuleTests : SharedSiteTest
{
    private const string Store = "/api/v1/features";

    private readonly string _goodId = $"good-{Guid.NewGuid():N}";

    [Fact]
    public async Task A_Feature_needs_an_id()
    {
        var answer = await RefuseAfterAGoodOneAsync(Features.Point(id: null));

        answer.ErrorOf("features[1].id");
    }

    [Fact]
    public async Task An_id_may_not_repeat_within_a_collection()
    {
        var answer = await RefuseAfterAGoodOneAsync(Features.Point(_goodId));

        answer.ErrorOf("features[1].id", HttpStatusCode.Conflict);
    }

    [Theory]
    [InlineData("""{"title":"Shit"}""", "title")]
    [InlineData("""{"title":"Нула","a":["\u0000"]}""", "a[0]")]
    [InlineData("""{"title":"Число","a":1e999999}""", "a")]
    public async Task A_bad_property_is_named(string properties, string name)
    {
        var answer = await RefuseAfterAGoodOneAsync(Features.Point("bad", properties));

        answer.ErrorOf($"features[1].properties.{name}");
    }

    [Fact]
    public async Task A_property_that_nests_too_deeply_is_refused()
    {
        var nested = new string('[', 59) + new string(']', 59);

        var answer = await RefuseAfterAGoodOneAsync(Features.Point("bad", $$"""{"title":"Дълбоко","a":{{nested}}}"""));

        Assert.Contains("too deeply", answer.Expect(HttpStatusCode.BadRequest).Text);
    }

    [Theory]
    [InlineData("Point", "[2,48]", "geometry", "outside")]
    [InlineData("Polygon", "[[[25,42],[26,43],[26,42],[25,43],[25,42]]]", "geometry", "crosses itself")]
    [InlineData("Polygon", "[[[25,42],[26,43],[26,42],[25,43]]]", "geometry.coordinates[0]", "not closed")]
    public async Task A_bad_geometry_is_named(string type, string coordinates, string field, string cause)
    {
        var answer = await RefuseAfterAGoodOneAsync(FeatureOf(type, coordinates));

        Assert.Contains(cause, answer.ErrorOf($"features[1].{field}"));
    }

    [Fact]
    public async Task A_collection_of_more_than_100_000_points_is_refused()
    {
        var points = string.Join(',', Enumerable.Repeat("[25,42]", 100_000));

        var answer = await RefuseAfterAGoodOneAsync(FeatureOf("MultiPoint", $"[{points}]"));

        Assert.Contains("100,000", answer.ErrorOf("body"));
    }

    [Fact]
    public async Task A_shape_that_is_too_tangled_to_check_is_refused()
    {
        var ring = string.Join(',', StarWithLongThinRays(corners: 20_000));

        var answer = await RefuseAfterAGoodOneAsync(FeatureOf("Polygon", $"[[{ring}]]"));

        Assert.Contains("too tangled", answer.ErrorOf("features[1].geometry"));
    }

    [Fact]
    public async Task A_body_of_more_than_five_megabytes_is_refused()
    {
        var sixMegabytes = new string(' ', 6 * 1024 * 1024);

        var answer = await Owner.Api.PostTextAsync(Store, sixMegabytes);

        Assert.Contains("5 MB", answer.Expect(HttpStatusCode.RequestEntityTooLarge).Text);
    }

    [Fact]
    public async Task Of_two_collections_that_race_for_an_id_only_one_goes_in()
    {
        var member = await Site.NewMemberAsync();
        var withNumber = Features.Collection(Features.Point("first"), Features.Point(2));
        var withText = Features.Collection(Features.Point("first"), Features.Point("2"));

        var answers = await Task.WhenAll(
            member.Api.PostAsync(Store, withNumber),
            member.Api.PostAsync(Store, withText)
        );

        Assert.Equal([201, 409], answers.SortedStatuses());
    }

    [Fact]
    public async Task Two_owners_may_use_the_same_id()
    {
        await Owner.Api.PostAsync(Store, Features.Point(_goodId)).ExpectAsync(HttpStatusCode.Created);

        var answer = await Stranger.Api.PostAsync(Store, Features.Point(_goodId));

        answer.Expect(HttpStatusCode.Created);
    }

    [Fact]
    public async Task The_public_corpus_of_valid_GeoJSON_is_read()
    {
        foreach (var file in Directory.GetFiles(Files.Outside("geojson/valid")))
        {
            var isBareGeometry = file.Contains("valid_geometry", StringComparison.Ordinal);
            await using var stream = File.OpenRead(file);

            var read = await JsonValueAt.ReadAsync(
                stream,
                object (json) => isBareGeometry ? GeoJson.ReadGeometry(json) : FeatureInput.ReadAll(json),
                CancellationToken.None
            );

            Assert.False(read.IsRefused, $"{file}: {read.Refusal?.Message}");
        }
    }

    [Fact]
    public async Task The_public_corpus_of_invalid_GeoJSON_is_refused_by_the_member_at_fault()
    {
        foreach (var file in InvalidFiles())
        {
            var answer = await Owner.Api.PostTextAsync(Store, File.ReadAllText(file));

            var error = Assert.Single(answer.Expect(HttpStatusCode.BadRequest).Json["errors"].AsObject());
            Assert.Matches(@"^(type|id|bbox|coordinates|geometry|geometries|properties|features)\b", error.Key);
        }
    }

    [Fact]
    public void The_public_corpus_of_invalid_GeoJSON_crashes_no_import()
    {
        foreach (var file in InvalidFiles())
        {
            var fault = Record.Exception(() => ReadFile.Of(File.ReadAllBytes(file)));

            Assert.True(fault is null or InvalidDataException, file);
        }
    }

    private static string[] InvalidFiles() => Directory.GetFiles(Files.Outside("geojson/invalid_structure"));

    private static JsonObject FeatureOf(string type, string coordinates) =>
        Features.Of("bad", $$"""{"type":"{{type}}","coordinates":{{coordinates}}}""");

    /// <summary>A closed ring whose edges all meet near one spot, so that nearly every pair must be compared.</summary>
    private static IEnumerable<string> StarWithLongThinRays(int corners)
    {
        for (var i = 0; i <= corners; i++)
        {
            var corner = i % corners;
            var angle = corner * Math.Tau / corners;
            var radius = int.IsEvenInteger(corner) ? 0.5 : 0.001;
            var longitude = 25.3 + (Math.Cos(angle) * radius);
            var latitude = 42.7 + (Math.Sin(angle) * radius);
            yield return FormattableString.Invariant($"[{longitude:F7},{latitude:F7}]");
        }
    }

    /// <summary>Sends a collection of two, and checks that the good Feature is left out with the bad one.</summary>
    private async Task<Answer> RefuseAfterAGoodOneAsync(JsonObject bad)
    {
        var answer = await Owner.Api.PostAsync(Store, Features.Collection(Features.Point(_goodId), bad));

        await Owner.Api.GetAsync($"{Store}/{_goodId}").ExpectAsync(HttpStatusCode.NotFound);
        return answer;
    }
}

namespace Unpopular.Tests.Places;

/// <summary>Each test starts with one stored Feature.</summary>
public sealed class FeatureTests : SharedSiteTest
{
    private const string Store = "/api/v1/features";

    private const string Properties =
        """{"name":"Поляните","category":"nature","url":"mine","deep":{"a":[1.50,null,12345678901234567890]}}""";

    // The id needs escaping in a path.
    private readonly string _ownId = $"way/{Guid.NewGuid():N} я";

    private JsonObject _given;
    private JsonNode _stored;
    private string _path;

    private long PlaceId => (long)_stored["properties"]["placeId"];

    private string PlacePath => $"/api/v1/places/{PlaceId}";

    /// <summary>Where everyone finds the Feature, by its place's id.</summary>
    private string PublicPath => $"{Store}/{PlaceId}";

    [Fact]
    public void A_Feature_comes_back_intact()
    {
        Assert.Equal(_given["geometry"].ToJsonString(), _stored["geometry"].ToJsonString());
        foreach (var (name, value) in _given["properties"].AsObject())
            Assert.Equal(value.ToJsonString(), _stored["properties"][name].ToJsonString());
    }

    [Fact]
    public async Task A_Feature_is_a_place_with_its_name_as_the_title()
    {
        var place = await Site.Anyone.JsonAsync(PlacePath);

        Assert.Equal("Поляните", (string?)place["title"]);
    }

    [Fact]
    public async Task A_Feature_s_own_id_finds_it_only_for_its_owner()
    {
        var answer = await Stranger.Api.GetAsync(_path);

        answer.Expect(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task A_stranger_cannot_replace_a_Feature()
    {
        var answer = await Stranger.Api.PutAsync(PublicPath, _stored);

        answer.Expect(HttpStatusCode.Forbidden);
    }

    [Fact]
    public async Task Giving_a_Feature_back_changes_nothing()
    {
        var answer = await Owner.Api.PutAsync(_path, _stored);

        Assert.Equal(_stored.ToJsonString(), answer.Expect(HttpStatusCode.OK).Json.ToJsonString());
    }

    [Fact]
    public async Task The_form_loses_nothing_of_a_Feature()
    {
        await OwnerDevice
            .SubmitAsync($"/places/{PlaceId}/edit", "Save changes", new { city = "Троян" })
            .RedirectsAsync();

        var history = await Owner.Api.JsonAsync($"{PlacePath}/revisions");

        var latestChanges = history["items"][0]["changes"].AsArray();
        Assert.Equal(["city"], latestChanges.Select(change => (string?)change["field"]));
    }

    [Fact]
    public async Task A_Feature_of_an_old_version_is_a_conflict()
    {
        await Owner.Api.PutAsync(PlacePath, new { version = 1, city = "Троян" }).ExpectSuccessAsync();

        var answer = await Owner.Api.PutAsync(_path, _stored);

        answer.Expect(HttpStatusCode.Conflict);
    }

    [Fact]
    public async Task A_renamed_place_keeps_its_old_name_in_no_property()
    {
        await Owner.Api.PutAsync(PlacePath, new { version = 1, title = "Ливадите" }).ExpectSuccessAsync();

        var feature = await Site.Anyone.TextAsync(PublicPath);

        Assert.DoesNotContain("Поляните", feature);
    }

    [Fact]
    public async Task A_replaced_Feature_keeps_nothing_of_the_old_one()
    {
        var answer = await Owner.Api.PutAsync(_path, Features.Point(id: null));

        var replaced = answer.Expect(HttpStatusCode.OK).Json;
        Assert.Equal("[25.5,42.5,812.5]", replaced["geometry"]["coordinates"].ToJsonString());
        Assert.Null(replaced["properties"]["deep"]);
        Assert.Equal(2, (int)replaced["properties"]["version"]);
    }

    [Fact]
    public async Task One_s_own_id_comes_before_a_place_s_id()
    {
        var withThePlacesId = Features.Point(PlaceId, """{"title":"Моето"}""");
        await Stranger.Api.PostAsync(Store, withThePlacesId).ExpectAsync(HttpStatusCode.Created);

        var whileItExists = await Stranger.Api.JsonAsync(PublicPath);
        await Stranger.Api.DeleteAsync(PublicPath).ExpectAsync(HttpStatusCode.NoContent);
        var afterwards = await Stranger.Api.JsonAsync(PublicPath);

        Assert.Equal("Моето", (string?)whileItExists["properties"]["title"]);
        Assert.Equal(_ownId, (string?)afterwards["id"]);
    }

    private protected override async Task ArrangeAsync()
    {
        _given = Features.Of(_ownId, Features.Holed, Properties);
        _path = await Owner.Api.PostAsync(Store, _given).CreatesAsync();
        _stored = await Owner.Api.JsonAsync(_path);
    }
}

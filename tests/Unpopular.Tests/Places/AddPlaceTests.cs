namespace Unpopular.Tests.Places;

public sealed class AddPlaceTests : SharedSiteTest
{
    private const string Gorge = "Ждрелото на Ерма";

    [Fact]
    public async Task A_title_with_a_position_is_enough()
    {
        var place = await AddGorgeAsync(Owner);

        var stored = await place.ReadAsync();

        Assert.Equal(Gorge, (string?)stored["title"]);
        Assert.Equal("Перник", (string?)stored["province"]);
        Assert.Equal("other", (string?)stored["category"]);
        Assert.Equal(Owner.Name, (string?)stored["author"]);
        Assert.Equal(1, (int)stored["version"]);
    }

    [Fact]
    public async Task A_new_place_shows_everywhere_at_once()
    {
        var owner = await Site.NewMemberAsync();
        var device = await owner.SignInAsync();

        var place = await AddGorgeAsync(owner);

        var found = await Site.Anyone.ListAsync<long>($"/api/v1/places?q=zhdreloto&author={owner.Name}", "id");
        var page = await Site.Anyone.PageAsync(place.Page);
        var profile = await Site.Anyone.PageAsync($"/users/{owner.Name}");
        var ownPlaces = await device.PageAsync("/account/places");
        Assert.Equal([place.Id], found);
        Assert.Equal($"/users/{owner.Name}", page.Attribute(".byline a", "href"));
        Assert.Equal(Gorge, profile.Text(".card h3"));
        Assert.Equal(Gorge, ownPlaces.Text(".card h3"));
    }

    [Theory]
    [InlineData("""{"title":null}""", "title", "Must not be empty")]
    [InlineData("""{"title":"a\u0000b"}""", "title", "U+0000")]
    [InlineData("""{"description":"Абе, ЕБАСИ гледката!"}""", "description", "“ЕБАСИ”")]
    [InlineData("""{"latitude":44.4268,"longitude":26.1025}""", "location", "lies outside Bulgaria")]
    [InlineData("""{"latitude":null,"longitude":null}""", "location", "Say where")]
    [InlineData("""{"longitude":null}""", "longitude", "go together")]
    [InlineData("""{"latitude":95}""", "latitude", "-90 to 90")]
    [InlineData("""{"latitude":"north"}""", "latitude", "expected type")]
    [InlineData("""{"category":"castle"}""", "category", "one of building")]
    [InlineData("""{"shape":{"type":"Point","coordinates":[25,42]}}""", "shape", "LineString or Polygon")]
    [InlineData("""{"shape":{"type":"Polygon","coordinates":[[[25,42]]]}}""", "shape", "LineString or Polygon")]
    [InlineData(
        """{"shape":{"type":"Polygon","coordinates":[[[25,42],[26,43],[26,42],[25,43],[25,42]]]}}""",
        "shape",
        "crosses itself"
    )]
    [InlineData("""{"shape":{"type":"LineString","coordinates":[[25,42],[2,48]]}}""", "shape", "outside Bulgaria")]
    public async Task A_broken_rule_is_named(string change, string field, string cause)
    {
        var body = JsonNode.Parse("""{"title":"Място","latitude":42.5,"longitude":25}""");
        foreach (var (name, value) in JsonNode.Parse(change).AsObject())
            body[name] = value?.DeepClone();

        var answer = await Owner.Api.PostAsync("/api/v1/places", body);

        Assert.Contains(cause, answer.ErrorOf(field));
    }

    [Fact]
    public async Task A_double_submit_to_the_api_makes_one_place()
    {
        var owner = await Site.NewMemberAsync();

        var places = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => owner.AddPlaceAsync()));

        Assert.Single(places.DistinctBy(place => place.Id));
    }

    [Fact]
    public async Task A_shared_title_makes_two_places()
    {
        var first = await Owner.AddPlaceAsync(new { title = "Близначката", location = "43.0, 26.0" });

        var second = await Owner.AddPlaceAsync(new { title = "Близначката", location = "43.0, 26.5" });

        Assert.NotEqual(first.Id, second.Id);
    }

    [Fact]
    public async Task A_double_submit_of_the_form_makes_one_place()
    {
        var owner = await Site.NewMemberAsync();
        var device = await owner.SignInAsync();

        // This title's slug is also the name of the page for editing, which must not take its address.
        var fields = new { title = "Edit", location = "43.01,24.01" };
        var form = await device.PageAsync("/places/new");

        var paths = await Task.WhenAll(
            device.SubmitAsync(form, "Add the place", fields).RedirectsAsync(),
            device.SubmitAsync(form, "Add the place", fields).RedirectsAsync()
        );

        var page = await device.PageAsync(Assert.Single(paths.Distinct()));
        Assert.Equal("Edit", page.Text("h1"));
    }

    [Fact]
    public async Task The_form_names_a_file_that_is_no_photo()
    {
        var answer = await OwnerDevice.SubmitNewPlaceAsync(new { photos = "no photo"u8.ToArray() });

        var form = answer.Expect(HttpStatusCode.BadRequest).Page;
        Assert.Contains("photo.jpg: The file is not a JPEG", form.Text("#photos-about .field-error"));
    }

    [Fact]
    public async Task The_form_takes_the_position_from_the_first_photo_that_has_one()
    {
        byte[][] photos = [Pictures.TakenAt(0, 0), Pictures.TakenAt(41.75, 24.25)];

        var answer = await OwnerDevice.SubmitNewPlaceAsync(new { photos });

        Assert.Equal("41.75000, 24.25000", answer.Page.Attribute("#location", "value"));
    }

    [Fact]
    public async Task A_form_that_is_refused_twice_loses_nothing()
    {
        byte[][] photos = [Pictures.Make(width: 60), "no photo"u8.ToArray(), Pictures.TakenAt(41.75, 24.25)];
        var fields = new
        {
            title = "я",
            description = Sites.Markup,
            category = "art",
            price = "low",
            photos,
        };
        var first = await OwnerDevice.SubmitNewPlaceAsync(fields).ExpectAsync(HttpStatusCode.BadRequest);
        var second = await OwnerDevice.SubmitAsync(first.Page, "Add the place").ExpectAsync(HttpStatusCode.BadRequest);
        Assert.Contains("at least 2", second.Page.Text("#title-about"));

        var mended = await OwnerDevice.SubmitAsync(second.Page, "Add the place", new { title = "Рисувана скала" });

        var stored = await Site.Anyone.JsonAsync($"/api/v1/places/{PlacePages.IdOf(mended.RedirectedTo)}");
        Assert.Equal(Sites.Markup, (string?)stored["description"]);
        Assert.Equal("art", (string?)stored["category"]);
        Assert.Equal("low", (string?)stored["price"]);
        Assert.Equal(41.75, (double)stored["latitude"]);
        Assert.Equal(2, stored["photos"].AsArray().Count);
    }

    private static Task<AddedPlace> AddGorgeAsync(Person owner) =>
        owner.AddPlaceAsync(
            new { title = $" {Gorge} ", location = "https://www.openstreetmap.org/#map=15/42.8617/22.6497" }
        );
}

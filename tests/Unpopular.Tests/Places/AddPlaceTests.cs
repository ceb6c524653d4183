using Unpopular.SharedKernel.Text;

namespace Unpopular.Tests.Places;

public sealed class AddPlaceTests
{
    [Fact]
    public async Task Title_and_position_are_enough_and_the_place_shows_everywhere_at_once()
    {
        var site = await Sites.Members;
        var owner = await site.NewMemberAsync();
        var place = await owner.AddPlaceAsync(
            new { title = " Ждрелото на Ерма ", location = "https://www.openstreetmap.org/#map=15/42.8617/22.6497" }
        );

        var stored = await place.ReadAsync();
        Assert.Equal(
            ("Ждрелото на Ерма", "Перник", "other", owner.Name, 1),
            (
                $"{stored["title"]}",
                $"{stored["province"]}",
                $"{stored["category"]}",
                $"{stored["author"]}",
                (int)stored["version"]!
            )
        );
        Assert.Equal(
            [place.Id],
            (await site.Anyone.JsonAsync($"/api/v1/places?q=zhdreloto&author={owner.Name}")).Each<long>("id")
        );
        Assert.Equal($"/users/{owner.Name}", (await site.Anyone.PageAsync(place.Page)).Attribute(".byline a", "href"));
        Assert.Equal("Ждрелото на Ерма", (await site.Anyone.PageAsync($"/users/{owner.Name}")).Text(".card h3"));
        Assert.Equal(
            "Ждрелото на Ерма",
            (await (await owner.SignInAsync()).PageAsync("/account/places")).Text(".card h3")
        );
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
        var body = JsonNode.Parse("""{"title":"Място","latitude":42.5,"longitude":25}""")!;
        foreach (var (name, value) in JsonNode.Parse(change)!.AsObject())
            body[name] = value?.DeepClone();
        Assert.Contains(
            cause,
            (await (await (await Sites.Members).NewMemberAsync()).Api.PostAsync("/api/v1/places", body)).ErrorOf(field)
        );
    }

    [Fact]
    public async Task A_double_submit_makes_one_place_and_a_shared_title_makes_two()
    {
        var owner = await (await Sites.Members).NewMemberAsync();
        var twice = await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => owner.AddPlaceAsync()));
        Assert.Single(twice.DistinctBy(place => place.Id));
        Assert.NotEqual(
            twice[0].Id,
            (await owner.AddPlaceAsync(new { title = "Стара чешма", location = "43.0, 26.0" })).Id
        );

        var device = await owner.SignInAsync();
        var (form, fields) = (await device.PageAsync("/places/new"), new { title = "Edit", location = "43.01,24.01" });
        var pages = await Task.WhenAll(
            device.SubmitAsync(form, "Add the place", fields),
            device.SubmitAsync(form, "Add the place", fields)
        );
        Assert.Equal(
            "Edit",
            (await device.PageAsync(Assert.Single(pages.Select(page => page.RedirectedTo).Distinct()))).Text("h1")
        );
    }

    [Fact]
    public async Task The_form_warns_once_of_a_near_place_with_a_similar_name()
    {
        var site = await Sites.Members;
        var existing = await (await site.NewMemberAsync()).AddPlaceAsync(
            new { title = "Крушунски водопади", location = "43.244,25.033" }
        );
        async Task<List<long>> FindAsync(string title, string location) =>
            (await site.Anyone.JsonAsync($"/api/v1/places/duplicates?title={title}&location={location}")).Each<long>(
                "id"
            );
        Assert.Equal([existing.Id], await FindAsync("Krushonski vodopad", "43.245,25.034"));
        Assert.Empty(await FindAsync("Крушунската пещера", "43.245,25.034"));
        Assert.Empty(await FindAsync("Крушунски водопади", "43.3,25.034"));

        var device = await (await site.NewMemberAsync()).SignInAsync();
        var warned = (
            await device.SubmitAsync(
                "/places/new",
                "Add the place",
                new { title = "Водопадът край Крушунски дол", location = "43.245,25.034" }
            )
        )
            .Expect(HttpStatusCode.Conflict)
            .Page;
        Assert.Equal(existing.Page, warned.Attribute("#duplicates a", "href"));
        Assert.StartsWith("/places/", (await device.SubmitAsync(warned, "Add the place")).RedirectedTo);
    }

    [Fact]
    public async Task A_refused_form_keeps_its_text_and_photos_and_takes_the_position_from_one()
    {
        var site = await Sites.Members;
        var device = await (await site.NewMemberAsync()).SignInAsync();
        byte[][] photos = [Pictures.TakenAt(0, 0), "no photo"u8.ToArray(), Pictures.TakenAt(41.75, 24.25)];
        var refused = (
            await device.SubmitAsync(
                "/places/new",
                "Add the place",
                new
                {
                    title = "я",
                    description = Sites.Markup,
                    category = "art",
                    price = "low",
                    photos,
                }
            )
        ).Expect(HttpStatusCode.BadRequest).Page;
        Assert.Contains("photo.jpg: The file is not a JPEG", refused.Text("#photos-about .field-error"));
        Assert.Equal("41.75000, 24.25000", refused.Attribute("#location", "value"));

        var again = (await device.SubmitAsync(refused, "Add the place")).Expect(HttpStatusCode.BadRequest).Page;
        Assert.Contains("at least 2", again.Text("#title-about"));
        var id = (
            await device.SubmitAsync(again, "Add the place", new { title = "Рисувана скала" })
        ).RedirectedTo.Split('/')[2];
        var stored = await site.Anyone.JsonAsync($"/api/v1/places/{id}");
        Assert.Equal(
            (Sites.Markup, "art", "low", 41.75, 2),
            (
                $"{stored["description"]}",
                $"{stored["category"]}",
                $"{stored["price"]}",
                (double)stored["latitude"]!,
                stored["photos"]!.AsArray().Count
            )
        );
    }

    [Theory]
    [InlineData("путка")]
    [InlineData("PUTKA")]
    [InlineData("пyткa")]
    [InlineData("пут\u200Bка")]
    [InlineData("pi4ka")]
    [InlineData("laina")]
    [InlineData("лайна")]
    [InlineData("6iban")]
    [InlineData("Fucking")]
    public void Obscene_words_are_named_in_any_script(string word) =>
        Assert.Contains(word, Profanity.Check("title", $"Ето, {word}!")?.Message);

    [Theory]
    [InlineData("курорт Куртово конаре, екскурзия и конкурс")]
    [InlineData("хляба, себе си, требник, Лайка, газ, gaz и мангал")]
    [InlineData("Scunthorpe, Essex, a great tit, shiitake, XX век")]
    public void Innocent_words_pass(string text) => Assert.Null(Profanity.Check("title", text));

    [Fact]
    public async Task All_82_real_places_pass_the_filter()
    {
        var places = (await (await Sites.Original).Anyone.JsonAsync("/api/v1/places?limit=100"))["items"]!.AsArray();
        Assert.Equal(82, places.Count);
        Assert.All(places, place =>
            Assert.Null(Profanity.Check("text", $"{place!["title"]} {place["description"]} {place["city"]}"))
        );
    }
}

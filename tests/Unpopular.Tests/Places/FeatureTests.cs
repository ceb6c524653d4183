using NetTopologySuite.Geometries;
using Unpopular.Places.Exchange.StoreFeatures;
using Unpopular.Places.Formats;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Tests.Places;

public sealed class FeatureTests
{
    private const string Store = "/api/v1/features";

    [Fact]
    public async Task A_Feature_comes_back_intact_and_lives_by_the_rules_of_places()
    {
        var site = await Sites.Members;
        var (owner, other) = (await site.NewMemberAsync(), await site.NewMemberAsync());
        var given = Features.Of(
            "way/7 я",
            Features.Holed,
            """{"name":"Поляните","category":"nature","url":"mine","deep":{"a":[1.50,null,12345678901234567890]}}"""
        );
        var path = (await owner.Api.PostAsync(Store, given)).Expect(HttpStatusCode.Created).Header("Location")!;

        var stored = await owner.Api.JsonAsync(path);
        Assert.Equal(given["geometry"]!.ToJsonString(), stored["geometry"]!.ToJsonString());
        Assert.All(given["properties"]!.AsObject(), property =>
            Assert.Equal(property.Value!.ToJsonString(), stored["properties"]![property.Key]!.ToJsonString())
        );
        var placeId = (long)stored["properties"]!["placeId"]!;
        Assert.Equal("Поляните", (string?)(await site.Anyone.JsonAsync($"/api/v1/places/{placeId}"))["title"]);
        (await other.Api.GetAsync(path)).Expect(HttpStatusCode.NotFound);
        (await other.Api.PutAsync($"{Store}/{placeId}", stored)).Expect(HttpStatusCode.Forbidden);

        // Neither giving it back nor the form loses anything.
        Assert.Equal(
            stored.ToJsonString(),
            (await owner.Api.PutAsync(path, stored)).Expect(HttpStatusCode.OK).Json.ToJsonString()
        );
        await (await owner.SignInAsync()).SubmitAsync(
            $"/places/{placeId}/edit",
            "Save changes",
            new { city = "Троян" }
        );
        Assert.Equal(
            ["city"],
            (await owner.Api.JsonAsync($"/api/v1/places/{placeId}/revisions"))["items"]![0]!["changes"]!
                .AsArray()
                .Select(change => (string?)change!["field"])
        );
        (await owner.Api.PutAsync(path, stored)).Expect(HttpStatusCode.Conflict);

        await owner.Api.PutAsync($"/api/v1/places/{placeId}", new { version = 2, title = "Ливадите" });
        Assert.DoesNotContain("Поляните", (await site.Anyone.GetAsync($"{Store}/{placeId}")).Text);

        var replaced = (await owner.Api.PutAsync(path, Features.Point(null))).Expect(HttpStatusCode.OK).Json;
        Assert.Equal(
            ("[25.5,42.5,812.5]", null, 4),
            (
                replaced["geometry"]!["coordinates"]!.ToJsonString(),
                replaced["properties"]!["deep"],
                (int)replaced["properties"]!["version"]!
            )
        );

        // One's own ids come first.
        await other.Api.PostAsync(Store, Features.Point(placeId, """{"title":"Моето"}"""));
        Assert.Equal("Моето", (string?)(await other.Api.JsonAsync($"{Store}/{placeId}"))["properties"]!["title"]);
        (await other.Api.DeleteAsync($"{Store}/{placeId}")).Expect(HttpStatusCode.NoContent);
        Assert.Equal("way/7 я", (string?)(await other.Api.JsonAsync($"{Store}/{placeId}"))["id"]);
    }

    [Fact]
    public async Task A_collection_goes_in_whole_or_not_at_all_and_ids_are_unique_for_each_owner()
    {
        var site = await Sites.Members;
        var api = (await site.NewMemberAsync()).Api;
        Task<Answer> AddAsync(JsonObject second) =>
            api.PostAsync(Store, Features.Collection(Features.Point("first"), second));

        (await AddAsync(Features.Point(null))).ErrorOf("features[1].id");
        (await AddAsync(Features.Point(2, """{"title":"Shit"}"""))).ErrorOf("features[1].properties.title");
        (await AddAsync(Features.Point(2, """{"title":"Нула","a":["\u0000"]}"""))).ErrorOf(
            "features[1].properties.a[0]"
        );
        (await AddAsync(Features.Point(2, """{"title":"Число","a":1e999999}"""))).ErrorOf("features[1].properties.a");
        Assert.Contains(
            "outside",
            (await AddAsync(Features.Of(2, """{"type":"Point","coordinates":[2,48]}"""))).ErrorOf(
                "features[1].geometry"
            )
        );
        Assert.Contains(
            "crosses itself",
            (
                await AddAsync(
                    Features.Of(2, """{"type":"Polygon","coordinates":[[[25,42],[26,43],[26,42],[25,43],[25,42]]]}""")
                )
            ).ErrorOf("features[1].geometry")
        );
        Assert.Contains(
            "not closed",
            (
                await AddAsync(
                    Features.Of(2, """{"type":"Polygon","coordinates":[[[25,42],[26,43],[26,42],[25,43]]]}""")
                )
            ).ErrorOf("features[1].geometry.coordinates[0]")
        );
        Assert.Contains(
            "100,000",
            (
                await AddAsync(
                    Features.Of(
                        2,
                        $$"""{"type":"MultiPoint","coordinates":[{{string.Join(',', Enumerable.Repeat("[25,42]", 100_000))}}]}"""
                    )
                )
            ).ErrorOf("body")
        );
        var star = Enumerable
            .Range(0, 20_001)
            .Select(n =>
                FormattableString.Invariant(
                    $"[{25.3 + (Math.Cos(n % 20_000 * Math.Tau / 20_000) * (n % 2 == 0 ? 0.5 : 0.001)):F7},{42.7 + (Math.Sin(n % 20_000 * Math.Tau / 20_000) * (n % 2 == 0 ? 0.5 : 0.001)):F7}]"
                )
            );
        Assert.Contains(
            "too tangled",
            (
                await AddAsync(Features.Of(2, $$"""{"type":"Polygon","coordinates":[[{{string.Join(',', star)}}]]}"""))
            ).ErrorOf("features[1].geometry")
        );
        Assert.Contains(
            "too deeply",
            (
                await AddAsync(
                    Features.Point(2, $$"""{"title":"Дълбоко","a":{{new string('[', 59)}}{{new string(']', 59)}}}""")
                )
            )
                .Expect(HttpStatusCode.BadRequest)
                .Text
        );
        (await AddAsync(Features.Point("first"))).ErrorOf("features[1].id", HttpStatusCode.Conflict);
        Assert.Contains(
            "5 MB",
            (await api.PostTextAsync(Store, new string(' ', 6 << 20))).Expect(HttpStatusCode.RequestEntityTooLarge).Text
        );
        (await api.GetAsync($"{Store}/first")).Expect(HttpStatusCode.NotFound);

        var answers = await Task.WhenAll(AddAsync(Features.Point(2)), AddAsync(Features.Point("2")));
        Assert.Equal(
            [HttpStatusCode.Created, HttpStatusCode.Conflict],
            answers.Select(answer => answer.Status).Order()
        );
        (await (await site.NewMemberAsync()).Api.PostAsync(Store, Features.Point("first"))).Expect(
            HttpStatusCode.Created
        );
    }

    [Fact]
    public async Task The_public_corpus_of_valid_and_invalid_GeoJSON_is_told_apart()
    {
        foreach (var file in Directory.GetFiles(Files.Outside("geojson/valid")))
        {
            await using var stream = File.OpenRead(file);
            var read = await JsonValueAt.ReadAsync(
                stream,
                object (json) =>
                    file.Contains("valid_geometry", StringComparison.Ordinal)
                        ? GeoJson.ReadGeometry(json)
                        : FeatureInput.ReadAll(json),
                CancellationToken.None
            );
            Assert.False(read.IsRefused, $"{file}: {read.Refusal?.Message}");
        }

        var api = (await (await Sites.Members).NewMemberAsync()).Api;
        foreach (var file in Directory.GetFiles(Files.Outside("geojson/invalid_structure")))
        {
            var error = Assert.Single(
                (await api.PostTextAsync(Store, File.ReadAllText(file))).Expect(HttpStatusCode.BadRequest).Json[
                    "errors"
                ]!.AsObject()
            );
            Assert.Matches(@"^(type|id|bbox|coordinates|geometry|geometries|properties|features)\b", error.Key);
            Assert.True(
                Record.Exception(() => ReadFile.Of(File.ReadAllBytes(file))) is null or InvalidDataException,
                file
            );
        }
    }

    [Fact]
    public async Task Both_queries_agree_with_brute_force_page_by_page_and_as_a_stream()
    {
        await using var site = await TestSite.StartAsync();
        var random = new Random(20_220_125);

        // On a grid, so that edges and corners often meet.
        Coordinate Spot() => new(24 + (random.Next(33) / 16.0), 42 + (random.Next(17) / 16.0));
        Geometry Hull() =>
            GeometryFactory.Default.CreateMultiPointFromCoords([Spot(), Spot(), Spot(), Spot()]).ConvexHull();
        Geometry Shape() =>
            random.Next(6) switch
            {
                0 => new LineString([Spot(), new(25.01, 42.51)]),
                1 => Hull(),
                2 => Hull().Reverse(),
                3 => Hull().Difference(new Point(Spot()).Buffer(0.125, 1)),
                _ => new Point(Spot()),
            };
        var all = Enumerable
            .Range(0, 300)
            .Select(id => (Id: id, Geometry: Shape(), Rank: random.Next(5)))
            .Where(one => !one.Geometry.IsEmpty)
            .ToList();
        var features = all.Select(one =>
            Features.Of(one.Id, GeoJson.Write(one.Geometry), $$"""{"title":"Място","rank":{{one.Rank}}}""")
        );
        (await (await site.NewMemberAsync()).Api.PostAsync(Store, Features.Collection(features))).Expect(
            HttpStatusCode.Created
        );

        var found = 0;
        for (var round = 0; round < 80; round++)
        {
            var (isWithin, given, least) = (round % 2 == 0, Shape(), random.Next(3));
            if (given.IsEmpty)
                continue;
            var (path, body) = (
                $"{Store}/{(isWithin ? "within" : "contains")}",
                $$$"""{"search":{"rank":{"gte":{{{least}}}}},"geometry":{{{GeoJson.Write(given)}}}}"""
            );
            var expected = all.Where(one =>
                    one.Rank >= least && (isWithin ? one.Geometry.Within(given) : one.Geometry.Contains(given))
                )
                .Select(one => $"{one.Id}")
                .ToList();

            var paged = new List<string>();
            for (var cursor = ""; cursor is not null; )
            {
                var page = (await site.Anyone.PostTextAsync($"{path}?limit=7&cursor={cursor}", body))
                    .Expect(HttpStatusCode.OK)
                    .Json;
                paged.AddRange(page.Ids());
                cursor = (string?)page["next"];
            }

            var streamed = (await site.Anyone.PostTextAsync(path, body, ("Accept", "application/geo+json-seq")))
                .Text.Split('\u001e')
                .Skip(1)
                .Select(record => $"{JsonNode.Parse(record)!["id"]}");
            Assert.Equal(expected, paged);
            Assert.Equal(expected, streamed);
            found += expected.Count;
        }

        Assert.InRange(found, 300, int.MaxValue);

        // More than are found by the index at once.
        await site.SqlAsync<int>(
            """
            insert into places.listing (id, title, category, facet, likes, gem, created_at, lon_lat, on_sphere, weight, title_keys, all_keys)
            select -n, title, category, facet, likes, gem, created_at, lon_lat, on_sphere, weight, title_keys, all_keys from places.listing, generate_series(1, 10000) n where id = 1;
            update places.listing set id = 1000 - id where id < 0
            """
        );
        Assert.Equal(all.Count, (await site.Anyone.JsonAsync("/api/v1/places/export")).Ids().Distinct().Count());
    }

    [Fact]
    public async Task A_search_narrows_by_our_properties_and_by_custom_ones()
    {
        var site = await Sites.Members;
        var owner = await site.NewMemberAsync();
        string[] properties =
        [
            """{"title":"Аа","category":"nature","height":5,"it's":true}""",
            """{"title":"Бб","price":"free","height":20}""",
            """{"title":"Вв","description":"Текст","height":"7"}""",
        ];
        await owner.Api.PostAsync(
            Store,
            Features.Collection(
                properties.Select(
                    (own, index) =>
                        Features.Of($"{"abc"[index]}", """{"type":"Point","coordinates":[26.777,43.333]}""", own)
                )
            )
        );
        Task<Answer> SearchAsync(string search) =>
            site.Anyone.PostTextAsync(
                $"{Store}/contains",
                $$"""{"geometry":{"type":"Point","coordinates":[26.777,43.333]},"search":{{search}}}"""
            );

        (string Search, string Ids)[] cases =
        [
            ("""{"category":{"equals":"nature"}}""", "a"),
            ("""{"height":{"gt":5}}""", "b"),
            ("""{"height":{"gte":5.0,"lt":20}}""", "a"),
            ("""{"height":{"lte":"8"}}""", "c"),
            ("""{"height":{"in":[20,"7"]}}""", "bc"),
            ("""{"price":{"equals":null}}""", "ac"),
            ("""{"not":{"it's":{"equals":true}}}""", "bc"),
            ("""{"height":{"not":{"gt":5}}}""", "ac"),
            ("""{"or":[{"title":{"gt":"Бб"}},{"and":[{"likes":{"lt":1}},{"price":{"in":["free"]}}]}]}""", "bc"),
            ("""{"or":[]}""", ""),
            ("""{"description":{"equals":"Текст"}}""", "c"),
            (
                $$$"""{"author":{"equals":"{{{owner.Name}}}"},"province":{"equals":"Шумен"},"createdAt":{"gt":"2020-01-01"},"version":{"equals":1}}""",
                "abc"
            ),
        ];
        foreach (var (search, ids) in cases)
            Assert.Equal(
                (search, ids),
                (search, string.Concat((await SearchAsync(search)).Expect(HttpStatusCode.OK).Json.Ids()))
            );
        (await SearchAsync("""{"height":{"like":5}}""")).ErrorOf("search.height.like");
        (await SearchAsync("""{"or":[{"height":{"in":5}}]}""")).ErrorOf("search.or[0].height.in");
        (await SearchAsync("""{"height":{"equals":"\u0000"}}""")).ErrorOf("search.height.equals");
    }
}

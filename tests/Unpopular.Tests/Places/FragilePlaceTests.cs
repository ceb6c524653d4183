using System.IO.Compression;
using Unpopular.Places.Formats;
using Unpopular.Places.Geography;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Tests.Places;

public sealed class FragilePlaceTests
{
    private const string Secret = @"42[.,]12345|25[.,]65432|42\.1201|25\.6501";

    private static readonly Position Point = new(42.123451, 25.654321);

    [Fact]
    public async Task Nothing_that_others_can_ask_gives_the_point_away()
    {
        await using var site = await TestSite.StartAsync();
        var (owner, stranger, moderator) = (
            await site.NewMemberAsync(),
            await site.NewMemberAsync(),
            await site.NewMemberAsync(Role.Moderator)
        );
        var trail = """{"type":"LineString","coordinates":[[25.654321,42.123451],[25.6501,42.1201]]}""";
        await owner.Api.PostAsync(
            "/api/v1/features",
            Features.Of("nest", trail, """{"title":"Гнездото","gps":"42.123451"}""")
        );
        var place = new AddedPlace(owner, 1, "/places/1/gnezdoto");
        var accepted = await place.SuggestAsync(stranger, new { city = "Раднево" });
        await owner.Api.PostAsync($"{accepted}/accept");
        var earlier = await place.SuggestAsync(stranger, new { latitude = 42.2, longitude = 25.7 });
        var list = (
            await stranger.Api.PostAsync("/api/v1/lists", new { name = "Списък", placeIds = new[] { 1 } })
        ).Header("Location")!;
        await (await moderator.SignInAsync()).SubmitAsync("/places/1/edit", "Save changes", new { isFragile = "true" });

        var shown = await place.ReadAsync();
        var centre = new Position((double)shown["latitude"]!, (double)shown["longitude"]!);
        Assert.InRange(centre.DistanceKm(Point), 0.25, 1);
        var later = await place.SuggestAsync(stranger, new { version = 1, description = "Орли" });
        var device = await stranger.SignInAsync();
        string[] api =
        [
            place.Api,
            "/api/v1/places",
            "/api/v1/places/random",
            "/api/v1/features/1",
            "/ogc/collections/places/items",
            "/ogc/collections/places/items/1",
            "/api/v1/map/markers?zoom=20",
            "/api/v1/map/bounds",
            "/api/v1/places/weekend?near=42.1,25.6",
            $"{place.Api}/download/gpx",
            $"{place.Api}/download/kml",
            $"{list}/download/gpx",
            earlier,
            later,
            "/api/v1/suggestions",
            .. "geojson gpx kml csv".Split(' ').Select(format => $"/api/v1/places/export?format={format}"),
        ];
        foreach (var path in api)
            Assert.DoesNotMatch(Secret, (await stranger.Api.GetAsync(path)).Expect(HttpStatusCode.OK).Text);
        foreach (
            var path in new[]
            {
                "/",
                "/map",
                place.Page,
                "/places/1/suggest",
                "/feed.atom",
                earlier[7..],
                $"/offline/{list.Split('/')[^1]}",
            }
        )
            Assert.DoesNotMatch(Secret, (await device.GetAsync(path)).Expect(HttpStatusCode.OK).Text);
        (await stranger.Api.GetAsync($"{place.Api}/revisions")).Expect(HttpStatusCode.Forbidden);
        using var export = new ZipArchive(
            new MemoryStream((await stranger.Api.GetAsync("/api/v1/account/export")).Expect(HttpStatusCode.OK).Bytes)
        );
        Assert.All(export.Entries, entry => Assert.DoesNotMatch(Secret, new StreamReader(entry.Open()).ReadToEnd()));
        Assert.DoesNotMatch(
            Secret,
            Assert.Single(await site.SqlAsync<string>("select listing::text from places.listing"))
        );

        // Every question about a spot is answered by the centre.
        foreach (var (at, count) in new[] { (Point, 0), (centre, 1) })
        {
            var (box, line) = (
                new Bounds(at.Longitude - 0.001, at.Latitude - 0.001, at.Longitude + 0.001, at.Latitude + 0.001),
                GeoJson.Write(new NetTopologySuite.Geometries.Point(at.Longitude, at.Latitude).Buffer(0.001))
            );
            Assert.Equal(count, (await site.Anyone.JsonAsync($"/api/v1/places?near={at}&radiusKm=0.2")).Titles().Count);
            Assert.Equal(count, (await site.Anyone.JsonAsync($"/api/v1/places?bbox={box}")).Titles().Count);
            Assert.Equal(count, (await site.Anyone.JsonAsync($"/ogc/collections/places/items?bbox={box}")).Ids().Count);
            Assert.Equal(
                count,
                (await site.Anyone.PostTextAsync("/api/v1/features/within", $$"""{"geometry":{{line}}}"""))
                    .Json.Ids()
                    .Count
            );
            Assert.Equal(
                count,
                (int)(await site.Anyone.PostTextAsync("/api/v1/places/along?widthKm=0.12", line)).Json["total"]!
            );
            Assert.Equal(
                at.DistanceKm(centre),
                (await site.Anyone.JsonAsync($"/api/v1/places?near={at}")).Each<double>("distanceKm")[0],
                tolerance: 0.001
            );
        }

        Assert.Empty(
            (await site.Anyone.PostTextAsync("/api/v1/features/contains", $$"""{"geometry":{{trail}}}""")).Json.Ids()
        );

        // A right guess and a wrong one are refused alike.
        foreach (var latitude in new[] { Point.Latitude, 42.125 })
            (
                await stranger.Api.PostAsync(
                    $"{place.Api}/suggestions",
                    new
                    {
                        version = 1,
                        latitude,
                        longitude = Point.Longitude,
                    }
                )
            ).ErrorOf("location");
        (await stranger.Api.PostAsync($"{place.Api}/suggestions", new { isFragile = false })).ErrorOf("isFragile");
        Assert.StartsWith(
            "/suggestions/",
            (
                await device.SubmitAsync("/places/1/suggest", "Send the suggestion", new { title = "Орлово гнездо" })
            ).RedirectedTo
        );
    }

    [Fact]
    public async Task Its_author_keeps_the_point_and_no_edit_moves_the_circle_or_lifts_it_unasked()
    {
        var owner = await (await Sites.Members).NewMemberAsync();
        var place = await owner.AddPlaceAsync(
            new
            {
                title = "Пещерата",
                latitude = Point.Latitude,
                longitude = Point.Longitude,
            }
        );
        await owner.Api.PutAsync(place.Api, new { version = 1, isFragile = true });
        async Task<string> CentreAsync() =>
            await place.ReadAsync() is var read ? $"{read["latitude"]} {read["longitude"]}" : "";
        var (centre, device, feature) = (
            await CentreAsync(),
            await owner.SignInAsync(),
            $"/api/v1/features/{place.Id}"
        );

        await device.SubmitAsync($"/places/{place.Id}/edit", "Save changes", new { city = "Раднево" });
        await place.AddPhotoAsync(width: 60);
        await owner.Api.PostAsync(
            $"{await place.SuggestAsync(await owner.Site.NewMemberAsync(), new { description = "Прилепи" })}/accept"
        );
        (
            await owner.Api.PutAsync(
                feature,
                Features.Of(
                    null,
                    (await owner.Api.JsonAsync(feature))["geometry"]!.ToJsonString(),
                    """{"title":"Пещерата"}"""
                )
            )
        ).Expect(HttpStatusCode.OK);
        (await owner.Api.PostAsync($"{place.Api}/revisions/1/restore?version=6", new { version = 6 })).Expect(
            HttpStatusCode.OK
        );

        Assert.Equal(centre, await CentreAsync());
        Assert.DoesNotMatch(Secret, centre);
        Assert.Equal(Point.Latitude, (double)(await owner.Api.JsonAsync(place.Api))["latitude"]!);
        Assert.Contains("42.12345, 25.65432", (await device.PageAsync(place.Page)).Text(".coordinates"));
        await owner.Api.PutAsync(
            place.Api,
            new { version = (int)(await place.ReadAsync())["version"]!, isFragile = false }
        );
        Assert.Equal("42.123451 25.654321", await CentreAsync());
    }

    [Fact]
    public async Task Writing_back_what_a_list_gave_keeps_the_point()
    {
        var owner = await (await Sites.Members).NewMemberAsync();
        var place = await owner.AddPlaceAsync(
            new
            {
                title = "Пещерата",
                latitude = Point.Latitude,
                longitude = Point.Longitude,
                isFragile = true,
            }
        );
        var listed = await place.ReadAsync();

        (
            await owner.Api.PutAsync(
                place.Api,
                new
                {
                    version = 1,
                    title = "Малката пещера",
                    latitude = listed["latitude"],
                    longitude = listed["longitude"],
                }
            )
        ).Expect(HttpStatusCode.OK);
        var feature = await owner.Site.Anyone.JsonAsync($"/api/v1/features/{place.Id}");
        (await owner.Api.PutAsync($"/api/v1/features/{place.Id}", feature)).Expect(HttpStatusCode.OK);
        Assert.Equal(Point.Latitude, (double)(await owner.Api.JsonAsync(place.Api))["latitude"]!);
    }

    [Fact]
    public async Task No_old_title_merge_or_export_gives_the_point_away()
    {
        var site = await Sites.Members;
        var (owner, helper, moderator) = (
            await site.NewMemberAsync(),
            await site.NewMemberAsync(),
            await site.NewMemberAsync(Role.Moderator)
        );
        var place = await owner.AddPlaceAsync(
            new
            {
                title = "42.1234, 25.6543",
                latitude = Point.Latitude,
                longitude = Point.Longitude,
            }
        );
        (await owner.Api.PutAsync(place.Api, new { version = 1, isFragile = true })).ErrorOf("title");
        (
            await owner.Api.PutAsync(
                place.Api,
                new
                {
                    version = 1,
                    isFragile = true,
                    title = "Гнездото",
                }
            )
        ).Expect(HttpStatusCode.OK);
        (await owner.Api.PostAsync($"{place.Api}/revisions/1/restore", new { version = 2 })).ErrorOf("title");
        (
            await moderator.Api.PostAsync(
                "/api/v1/admin/places/merge",
                new
                {
                    fromId = place.Id,
                    intoId = (await helper.AddPlaceAsync(new { title = "Гнездо", location = "42.2, 25.7" })).Id,
                    reason = "Дубликат",
                }
            )
        ).Expect(HttpStatusCode.Conflict);

        await owner.Api.PostAsync($"{await place.SuggestAsync(helper, new { city = "Раднево" })}/accept");
        (
            await owner.Api.PutAsync(
                place.Api,
                new
                {
                    version = 3,
                    isFragile = false,
                    location = "42.15, 25.68",
                }
            )
        ).Expect(HttpStatusCode.OK);
        using var export = new ZipArchive(
            new MemoryStream((await helper.Api.GetAsync("/api/v1/account/export")).Bytes)
        );
        Assert.All(export.Entries, entry => Assert.DoesNotMatch(Secret, new StreamReader(entry.Open()).ReadToEnd()));
    }
}

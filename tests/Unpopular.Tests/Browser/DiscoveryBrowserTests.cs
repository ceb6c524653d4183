using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

/// <summary>
/// These run on the original site's places where its dump is at hand, and else on the starter places, which are among
/// them.
/// </summary>
public sealed class DiscoveryBrowserTests : MemberBrowserTest
{
    private static readonly Lazy<Task<TestSite>> Started = TestRun.Shared(StartWithRealPlacesAsync);

    private static Task<TestSite> RealPlaces => Started.Value;

    [Fact]
    public async Task The_home_page_leads_to_all_gems_and_on_to_a_surprise()
    {
        var page = await OpenAsync(await RealPlaces, "/", Phone);
        var firstGem = await page.Locator(".gem-title").First.TextContentAsync();

        await page.Link("See all").ClickAsync();
        await Expect(page.Locator(".card h3").First).ToHaveTextAsync(firstGem!);

        await page.Link("Surprise me").ClickAsync();
        await Expect(page).ToHaveURLAsync(new Regex(@"/places/\d+/"));
    }

    [Fact]
    public async Task A_province_shows_its_places_on_a_map()
    {
        var page = await OpenAsync(await RealPlaces, "/provinces", Phone);

        await page.Link("Burgas").ClickAsync();

        await Expect(page.Locator(".marker").First).ToBeVisibleAsync();
        await ExpectAccessibleAsync(page);
    }

    [Fact]
    public async Task The_weekend_offers_sunny_places_near_the_device()
    {
        var page = await OpenAsync(await RealPlaces, "/weekend", Phone.At(42.43f, 25.63f));

        await page.Locator("[name=radiusKm]").SelectOptionAsync("200");
        await page.Button("Use my location").ClickAsync();

        await Expect(page.Locator(".card-remark").First).ToHaveTextAsync("Clear, 21° / 9°");
        await Expect(page.Locator(".card .distance").First).ToBeVisibleAsync();
        await ExpectAccessibleAsync(page);
    }

    [Fact]
    public async Task Without_scripts_the_weekend_starts_from_a_town()
    {
        var page = await OpenAsync(await RealPlaces, "/weekend", Phone.WithScripts(false));

        await page.Locator("[name=near]").FillAsync("Sofia");
        await page.Button("Show places").ClickAsync();

        await Expect(page.Locator("#results .notice")).ToContainTextAsync("No good weather");
    }

    [Fact]
    public async Task A_drawn_way_becomes_a_list_that_is_kept_offline_until_signing_out()
    {
        var site = await RealPlaces;
        var member = await site.NewMemberAsync();
        var page = await OpenAsAsync(member, "/along", Phone);

        var titles = await DrawWayAsync(page);
        await ExpectSameInGpxAsync(site, page, titles);
        await WriteNoteOnFirstCardAsync(member, page, "Вземи челник");
        await SaveAsListAsync(page, "На изток", titles);
        var placeWithPhoto = await PutPlaceWithPhotoFirstAsync(member, page);
        await page.Button("Keep offline").ClickAsync();
        await Expect(page.Link("Kept on this device")).ToBeVisibleAsync();

        await page.Context.SetOfflineAsync(true);
        await ExpectListOfflineAsync(page, "На изток", "Вземи челник", places: titles.Count + 1);
        await ExpectPlaceOfflineAsync(page, placeWithPhoto);

        await page.Context.SetOfflineAsync(false);
        await page.GotoAsync("/account/sign-out");
        await page.Button("Sign out of this device").ClickAsync();
        await Expect(page.Banner()).ToContainTextAsync("signed out");
        Assert.Empty(await page.EvaluateAsync<string[]>("caches.keys()"));
    }

    [Fact]
    public async Task The_site_can_be_installed_as_an_app()
    {
        var site = await RealPlaces;
        var page = await site.Anyone.PageAsync("/");

        var manifest = await site.Anyone.JsonAsync(page.Attribute("link[rel=manifest]", "href")!);

        Assert.Equal("standalone", (string?)manifest["display"]);
    }

    [Fact]
    public async Task Without_scripts_a_track_is_uploaded_once_for_several_searches()
    {
        var track =
            """<gpx><rte><rtept lat="42.7" lon="23.3"/><rtept lat="42.3" lon="27.7"/></rte></gpx>"""u8.ToArray();
        var page = await OpenAsync(await RealPlaces, "/along", Phone.WithScripts(false));

        await page.Field("A GPX or KML track").ChooseFilesAsync("way.gpx", "application/gpx+xml", track);
        await page.Button("Show places").ClickAsync();
        await Expect(page.GetByText("along 363 km")).ToBeVisibleAsync();
        var countNearby = await page.Locator(".card").CountAsync();

        await page.Field("Distance from the way").SelectOptionAsync("25");
        await page.Button("Show places").ClickAsync();
        await Expect(page.Locator(".card").Nth(countNearby)).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_fragile_place_is_a_circle_for_the_public_and_a_pin_for_its_author()
    {
        var site = await RealPlaces;
        var author = await OpenAsAsync(await site.NewMemberAsync(), "/places/new", Phone);

        await author.Field("Title").FillAsync("Орлово гнездо");
        await author.Field("Position").FillAsync("43.81234, 26.51234");
        await author.GetByText("Fragile place").ClickAsync();
        await author.Button("Add the place").ClickAsync();
        await author.ArriveAsync(url => url.AbsolutePath.EndsWith("orlovo-gnezdo", StringComparison.Ordinal));
        var visitor = await OpenAsync(site, author.Url, Phone);

        await ExpectCircleAsync(author, pins: 1);
        await ExpectCircleAsync(visitor, pins: 0);
    }

    private static async Task<TestSite> StartWithRealPlacesAsync()
    {
        var weather = await WeatherStandIn.StartAsync();
        TestRun.AtEnd(weather.DisposeAsync);

        var site = await TestSite.StartAsync(new() { Listens = true, Settings = weather.Settings() });
        if (Files.HasOutsideFiles)
            await site.ImportAsync(File.ReadAllText(Files.OriginalDump));
        else
            await site.AddStarterPlacesAsync();

        return site;
    }

    /// <summary>Draws a way from west to east, and gives the titles of the places along it.</summary>
    private static async Task<IReadOnlyList<string>> DrawWayAsync(IPage page)
    {
        await Expect(page.Map()).ToBeVisibleAsync();
        await page.Button("Draw on the map").ClickAsync();
        await page.Map().ClickAtAsync(x: 40, y: 135);
        await page.Map().ClickAtAsync(x: 250, y: 135);
        await page.Field("Distance from the way").SelectOptionAsync("25");
        await page.Button("Show places").ClickAsync();

        await Expect(page.Locator(".card-remark").First).ToContainTextAsync("off the way");
        await ExpectAccessibleAsync(page);
        return await page.Locator(".card h3").AllTextContentsAsync();
    }

    private static async Task ExpectSameInGpxAsync(TestSite site, IPage page, IReadOnlyList<string> titles)
    {
        var link = await page.Link("GPX").GetAttributeAsync("href");
        var gpx = await site.Anyone.GetAsync(link!).ExpectAsync(HttpStatusCode.OK);

        Assert.Equal(titles, ReadFile.Of(gpx.Bytes).Places.Select(place => place.Title));
    }

    private static async Task WriteNoteOnFirstCardAsync(Person member, IPage page, string note)
    {
        var placeId = await page.Locator(".card").First.GetAttributeAsync("data-place");
        await member.Api.PutAsync($"/api/v1/places/{placeId}/note", new { html = note }).ExpectSuccessAsync();
    }

    private static async Task SaveAsListAsync(IPage page, string name, IReadOnlyList<string> titles)
    {
        await page.Link("Save as a list").ClickAsync();
        await page.Field("New list").FillAsync(name);
        await page.Button("Create").ClickAsync();

        await Expect(page.Locator(".rows a")).ToHaveTextAsync(titles);
    }

    // The other places' photos are on an outside host, which the browser cannot reach here.
    private static async Task<AddedPlace> PutPlaceWithPhotoFirstAsync(Person member, IPage listPage)
    {
        var place = await member.AddPlaceAsync();
        await place.AddPhotoAsync();

        var list = $"/api/v1{new Uri(listPage.Url).AbsolutePath}";
        await member.Api.PutAsync($"{list}/places/{place.Id}?index=0", new { }).ExpectSuccessAsync();
        return place;
    }

    private static async Task ExpectListOfflineAsync(IPage page, string name, string note, int places)
    {
        // A page that is not kept offers the lists that are.
        await page.GotoAsync("/map");
        await page.Link(name).ClickAsync();

        await Expect(page.Locator(".note-text")).ToHaveTextAsync(note);
        await Expect(page.Locator(".marker")).ToHaveCountAsync(places);
        await Expect(page.Locator(".town").First).ToBeAttachedAsync();
    }

    private static async Task ExpectPlaceOfflineAsync(IPage page, AddedPlace place)
    {
        await page.GotoAsync(place.Page);

        await Expect(page.Locator(":target")).ToContainTextAsync("42.12346, 25.50000");
        await Expect(page.Locator(":target .photo")).ToHaveJSPropertyAsync("naturalWidth", 480);
    }

    private static async Task ExpectCircleAsync(IPage page, int pins)
    {
        await page.Locator(".getting-there").ScrollIntoViewIfNeededAsync();

        await Expect(page.Locator(".map .shape")).ToBeVisibleAsync();
        await Expect(page.Locator(".marker")).ToHaveCountAsync(pins);
        await Expect(page.Locator(".coordinates")).ToHaveCountAsync(pins);
    }
}

using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

/// <summary>On the original's places where its dump is at hand, and else on the starter places, which are among them.</summary>
public sealed class DiscoveryBrowserTests : MemberBrowserTest
{
    private static readonly Lazy<Task<TestSite>> RealPlaces = TestRun.Shared(async () =>
    {
        var weather = await WeatherStandIn.StartAsync();
        TestRun.AtEnd(weather.DisposeAsync);
        var site = await TestSite.StartAsync(new() { Listens = true, Settings = weather.Settings() });
        if (Environment.GetEnvironmentVariable("UNPOPULAR_TEST_DATA") is { Length: > 0 })
            await site.ImportAsync(File.ReadAllText(Files.OriginalDump));
        else
            await site.AddStarterPlacesAsync();
        return site;
    });

    [Fact]
    public async Task The_home_page_leads_to_gems_a_surprise_a_province_and_the_weekend()
    {
        var page = await NewPageAsync(await RealPlaces.Value, Phone, options =>
            (options.Permissions, options.Geolocation) = (
                ["geolocation"],
                new() { Latitude = 42.43f, Longitude = 25.63f }
            )
        );
        await page.GotoAsync("/");
        var gem = await page.Locator(".gem-title").First.TextContentAsync();
        await page.Link("See all").ClickAsync();
        await Expect(page.Locator(".card h3").First).ToHaveTextAsync(gem!);
        await page.Link("Surprise me").ClickAsync();
        await Expect(page).ToHaveURLAsync(new Regex(@"/places/\d+/"));

        await page.GotoAsync("/provinces");
        await page.Link("Burgas").ClickAsync();
        await Expect(page.Locator(".marker").First).ToBeVisibleAsync();
        await ExpectAccessibleAsync(page);

        await page.GotoAsync("/weekend");
        await page.Locator("[name=radiusKm]").SelectOptionAsync("200");
        await page.Button("Use my location").ClickAsync();
        await Expect(page.Locator(".card-remark").First).ToHaveTextAsync("Clear, 21° / 9°");
        await Expect(page.Locator(".card .distance").First).ToBeVisibleAsync();
        await ExpectAccessibleAsync(page);
    }

    [Fact]
    public async Task A_drawn_way_becomes_a_list_that_is_kept_offline_until_signing_out()
    {
        var site = await RealPlaces.Value;
        var (member, page) = (await site.NewMemberAsync(), await NewPageAsync(site, Phone));
        await SignInAsync(page, member, "/account");
        await page.GotoAsync("/along");
        await Expect(page.GetByRole(AriaRole.Application)).ToBeVisibleAsync();
        await page.Button("Draw on the map").ClickAsync();
        foreach (var x in new[] { 40, 250 })
            await page.GetByRole(AriaRole.Application)
                .ClickAsync(
                    new()
                    {
                        Position = new() { X = x, Y = 135 },
                    }
                );
        await page.Field("Distance from the way").SelectOptionAsync("25");
        await page.Button("Show places").ClickAsync();
        await Expect(page.Locator(".card-remark").First).ToContainTextAsync("off the way");
        await ExpectAccessibleAsync(page);
        var (titles, first) = (
            await page.Locator(".card h3").AllTextContentsAsync(),
            await page.Locator(".card").First.GetAttributeAsync("data-place")
        );
        Assert.Equal(
            titles,
            ReadFile
                .Of((await site.Anyone.GetAsync((await page.Link("GPX").GetAttributeAsync("href"))!)).Bytes)
                .Places.Select(place => place.Title)
        );

        var own = await member.AddPlaceAsync();
        await own.AddPhotoAsync();
        await member.Api.PutAsync($"/api/v1/places/{first}/note", new { html = "Вземи челник" });
        await page.Link("Save as a list").ClickAsync();
        await page.Field("New list").FillAsync("На изток");
        await page.Button("Create").ClickAsync();
        await Expect(page.Locator(".rows a")).ToHaveTextAsync(titles);
        await member.Api.PutAsync($"/api/v1{new Uri(page.Url).AbsolutePath}/places/{own.Id}?index=0", new { });
        await page.Button("Keep offline").ClickAsync();
        await Expect(page.Link("Kept on this device")).ToBeVisibleAsync();

        await page.Context.SetOfflineAsync(true);
        await page.GotoAsync("/map");
        await page.Link("На изток").ClickAsync();
        await Expect(page.Locator(".note-text")).ToHaveTextAsync("Вземи челник");
        await Expect(page.Locator(".marker")).ToHaveCountAsync(titles.Count + 1);
        await Expect(page.Locator(".town").First).ToBeAttachedAsync();
        await page.GotoAsync(own.Page);
        await Expect(page.Locator(":target")).ToContainTextAsync("42.12346, 25.50000");
        await Expect(page.Locator(":target .photo")).ToHaveJSPropertyAsync("naturalWidth", 480);

        await page.Context.SetOfflineAsync(false);
        await page.GotoAsync("/account/sign-out");
        await page.Button("Sign out of this device").ClickAsync();
        await Expect(page.Locator(".banner")).ToContainTextAsync("signed out");
        Assert.Empty(await page.EvaluateAsync<string[]>("caches.keys()"));
        Assert.Equal(
            "standalone",
            (string?)
                (await site.Anyone.JsonAsync((await page.Locator("link[rel=manifest]").GetAttributeAsync("href"))!))[
                    "display"
                ]
        );
    }

    [Fact]
    public async Task Without_scripts_a_track_is_uploaded_once_and_the_weekend_starts_from_a_town()
    {
        var page = await NewPageAsync(await RealPlaces.Value, Phone, options => options.JavaScriptEnabled = false);
        await page.GotoAsync("/along");
        await page.Field("A GPX or KML track")
            .SetInputFilesAsync(
                new FilePayload
                {
                    Name = "way.gpx",
                    MimeType = "application/gpx+xml",
                    Buffer =
                        """<gpx><rte><rtept lat="42.7" lon="23.3"/><rtept lat="42.3" lon="27.7"/></rte></gpx>"""u8.ToArray(),
                }
            );
        await page.Button("Show places").ClickAsync();
        await Expect(page.GetByText("along 363 km")).ToBeVisibleAsync();
        var narrow = await page.Locator(".card").CountAsync();
        await page.Field("Distance from the way").SelectOptionAsync("25");
        await page.Button("Show places").ClickAsync();
        await Expect(page.Locator(".card").Nth(narrow)).ToBeVisibleAsync();

        await page.GotoAsync("/weekend");
        await page.Locator("[name=near]").SelectOptionAsync(new SelectOptionValue { Label = "Sofia" });
        await page.Button("Show places").ClickAsync();
        await Expect(page.Locator("#results .notice")).ToContainTextAsync("No good weather");
    }

    [Fact]
    public async Task A_fragile_place_is_a_circle_for_the_public_and_a_pin_for_its_author()
    {
        var site = await RealPlaces.Value;
        var (author, visitor) = (await NewPageAsync(site, Phone), await NewPageAsync(site, Phone));
        await SignInAsync(author, await site.NewMemberAsync(), "/places/new");
        await author.Field("Title").FillAsync("Орлово гнездо");
        await author.Field("Position").FillAsync("43.81234, 26.51234");
        await author.GetByText("Fragile place").ClickAsync();
        await author.Button("Add the place").ClickAsync();
        await author.ArriveAsync(url => url.AbsolutePath.EndsWith("orlovo-gnezdo", StringComparison.Ordinal));
        await visitor.GotoAsync(author.Url);

        foreach (var (page, pins) in new[] { (author, 1), (visitor, 0) })
        {
            await page.Locator(".getting-there").ScrollIntoViewIfNeededAsync();
            await Expect(page.Locator(".map .shape")).ToBeVisibleAsync();
            await Expect(page.Locator(".marker")).ToHaveCountAsync(pins);
            await Expect(page.Locator(".coordinates")).ToHaveCountAsync(pins);
        }
    }
}

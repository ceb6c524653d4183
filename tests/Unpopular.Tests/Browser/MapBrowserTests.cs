using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

public sealed class MapBrowserTests : BrowsingTest
{
    private static readonly Regex Highlighted = new("is-highlighted");

    [Fact]
    public async Task The_map_follows_the_filters_and_highlights_both_ways()
    {
        var page = await OpenAsync("/");
        await page.Field("Building").CheckAsync();
        await Expect(page.Locator(".marker")).ToHaveCountAsync(2);
        var (marker, card) = (page.Button("Дяволският мост"), page.Locator(".card[data-place='4']"));
        await Expect(marker).ToBeInViewportAsync();
        await Expect(marker.Locator(".pin")).ToHaveCSSAsync("background-color", "rgb(149, 82, 38)");

        await card.HoverAsync();
        await Expect(marker).ToHaveClassAsync(Highlighted);
        await marker.HoverAsync();
        await Expect(card).ToHaveClassAsync(Highlighted);
    }

    [Fact]
    public async Task A_marker_opens_its_card_and_clicks_do_not_reach_the_map()
    {
        var page = await OpenAsync("/map");
        var marker = page.Button("Дяволският мост");
        await marker.ClickAsync();
        var card = page.Locator(".leaflet-popup");
        await Expect(card).ToContainTextAsync("Каменен мост над Арда.");
        var (above, below) = ((await card.BoundingBoxAsync())!, (await marker.BoundingBoxAsync())!);
        Assert.Equal(below.X + (below.Width / 2), above.X + (above.Width / 2), tolerance: 2);
        Assert.InRange(below.Y - above.Y - above.Height, 0, 30);
        await ExpectAccessibleAsync(page);

        // On the map itself these would zoom, and open its menu.
        await marker.DblClickAsync();
        await marker.ClickAsync(new() { Button = MouseButton.Right });
        await card.ClickAsync(new() { Button = MouseButton.Right });
        await Expect(page.Locator(".map-menu")).ToHaveCountAsync(0);
        Assert.Equal(below.X, (await marker.BoundingBoxAsync())!.X);

        await card.ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("Дяволският мост");
    }

    [Fact]
    public async Task The_keyboard_opens_clusters_and_cards_and_gets_its_place_back()
    {
        var page = await OpenAsync("/map");
        await page.Button("Group of places: 2").PressAsync("Enter");
        await Expect(page.GetByRole(AriaRole.Application)).ToBeFocusedAsync();
        var marker = page.Button("Боянски водопад");
        await marker.PressAsync("Enter");
        await Expect(page.Locator(".marker-cards")).ToBeFocusedAsync();
        await page.Keyboard.PressAsync("Tab");
        await Expect(page.Link("Боянски водопад")).ToBeFocusedAsync();
        await page.Keyboard.PressAsync("Escape");
        await Expect(marker).ToBeFocusedAsync();
    }

    [Fact]
    public async Task Places_on_one_spot_open_as_a_list()
    {
        var page = await OpenAsync("/map", Phone);
        await page.Button("Group of places: 25").TapAsync();
        await page.Link("All places here").ClickAsync();
        await Expect(page.Locator("#result-count")).ToHaveTextAsync("25 places");
    }

    [Fact]
    public async Task A_right_click_copies_the_coordinates_under_it()
    {
        var page = await OpenAsync("/places/4", configure: options =>
            options.Permissions = ["clipboard-read", "clipboard-write"]
        );
        await page.GetByRole(AriaRole.Application).ClickAsync(new() { Button = MouseButton.Right });
        await page.Locator(".map-menu").GetByText("Copy coordinates").ClickAsync();
        await Expect(page.Locator("#toast")).ToContainTextAsync("Copied");
        Assert.Matches(@"^41\.6\d{4}, 25\.1\d{4}$", await page.EvaluateAsync<string>("navigator.clipboard.readText()"));
    }

    [Fact]
    public async Task A_long_press_offers_the_places_near_it()
    {
        var page = await OpenAsync("/map?category=view", Phone);
        var marker = (await page.Button("Крепостта Калиакра").BoundingBoxAsync())!;
        var touch = await page.Context.NewCDPSessionAsync(page);
        await touch.SendAsync(
            "Input.dispatchTouchEvent",
            new() { ["type"] = "touchStart", ["touchPoints"] = new[] { new { x = marker.X - 40, y = marker.Y + 60 } } }
        );
        await Expect(page.Locator(".map-menu").Last).ToBeVisibleAsync();
        await touch.SendAsync(
            "Input.dispatchTouchEvent",
            new() { ["type"] = "touchEnd", ["touchPoints"] = Array.Empty<object>() }
        );

        await page.Link("Places near here").ClickAsync();
        await Expect(page).ToHaveURLAsync(new Regex(@"/\?category=view&near=43\.\d+%2C28\.\d+$"));
    }

    [Fact]
    public async Task The_visitor_s_own_position_is_shown_on_request()
    {
        var page = await OpenAsync("/map", configure: options =>
            (options.Permissions, options.Geolocation) = (
                ["geolocation"],
                new() { Latitude = 43.21f, Longitude = 27.95f }
            )
        );
        await Expect(page.Button("Дяволският мост")).ToBeVisibleAsync();
        await page.Button("Show my position").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Img, new() { Name = "You are here" })).ToBeInViewportAsync();
        await Expect(page.Locator(".marker")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task The_outline_shows_without_tiles_and_tiles_get_their_credit()
    {
        var page = await OpenAsync("/map");
        await Expect(page.Locator(".town.is-capital")).ToHaveCountAsync(27);
        await Expect(page.Locator(".town[data-name=Plovdiv]")).ToBeVisibleAsync();
        await Expect(page.Locator(".leaflet-tile-loaded")).ToHaveCountAsync(0);

        await ServePicturesAsync(page, Tiles);
        await page.ReloadAsync();
        await Expect(page.Locator(".leaflet-tile-loaded").First).ToBeVisibleAsync();
        await Expect(page.Link("OpenStreetMap contributors")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Without_scripts_a_still_map_links_to_the_places()
    {
        var page = await OpenAsync("/map?category=building", configure: options => options.JavaScriptEnabled = false);
        await page.Locator(".still-map a[href*='dyavolskiyat-most']").ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("Дяволският мост");
        await Expect(page.Locator(".still-map circle")).ToBeVisibleAsync();
    }
}

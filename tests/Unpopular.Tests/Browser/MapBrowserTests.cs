using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

public sealed class MapBrowserTests : BrowsingTest
{
    private const string Bridge = "Дяволският мост";
    private const string ColourOfBuildings = "rgb(149, 82, 38)";

    private static readonly Regex Highlighted = new("is-highlighted");

    [Fact]
    public async Task The_map_follows_the_filters()
    {
        var page = await OpenAsync("/", Desktop);

        await page.Field("Building").CheckAsync();

        await Expect(page.Locator(".marker")).ToHaveCountAsync(2);
        await Expect(page.Button(Bridge)).ToBeInViewportAsync();
        await Expect(page.Button(Bridge).Locator(".pin")).ToHaveCSSAsync("background-color", ColourOfBuildings);
    }

    [Fact]
    public async Task A_card_and_its_marker_highlight_each_other()
    {
        var page = await OpenAsync("/", Desktop);
        await page.Field("Building").CheckAsync();
        await Expect(page.Locator(".marker")).ToHaveCountAsync(2);
        var marker = page.Button(Bridge);
        var card = page.Locator(".card[data-place='4']");

        await card.HoverAsync();
        await Expect(marker).ToHaveClassAsync(Highlighted);

        await marker.HoverAsync();
        await Expect(card).ToHaveClassAsync(Highlighted);
    }

    [Fact]
    public async Task A_marker_opens_its_card_just_above_it()
    {
        var page = await OpenAsync("/map", Desktop);

        var card = await OpenBridgeCardAsync(page);

        var cardCentre = await card.CentreAsync();
        var markerCentre = await page.Button(Bridge).CentreAsync();
        Assert.Equal(markerCentre.X, cardCentre.X, tolerance: 2f);
        var cardBox = await card.BoxAsync();
        var markerBox = await page.Button(Bridge).BoxAsync();
        Assert.InRange(markerBox.Top - cardBox.Bottom, 0, 30);
        await ExpectAccessibleAsync(page);
    }

    [Fact]
    public async Task Clicks_on_a_marker_or_its_card_reach_the_place_and_not_the_map()
    {
        var page = await OpenAsync("/map", Desktop);
        var card = await OpenBridgeCardAsync(page);
        var marker = page.Button(Bridge);
        var before = await marker.BoxAsync();

        // On the map itself these would zoom, and open its menu.
        await marker.DblClickAsync();
        await marker.RightClickAsync();
        await card.RightClickAsync();
        await Expect(page.Locator(".map-menu")).ToHaveCountAsync(0);
        var after = await marker.BoxAsync();
        Assert.Equal(before.X, after.X);

        await card.ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync(Bridge);
    }

    [Fact]
    public async Task The_keyboard_opens_clusters_and_cards_and_gets_its_place_back()
    {
        var page = await OpenAsync("/map", Desktop);
        var marker = page.Button("Боянски водопад");

        await page.Button("Group of places: 2").PressAsync("Enter");
        await Expect(page.Map()).ToBeFocusedAsync();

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
        var page = await OpenAsync("/places/4", Desktop with { Permissions = ["clipboard-read", "clipboard-write"] });

        await page.Map().RightClickAsync();
        await page.Locator(".map-menu").GetByText("Copy coordinates").ClickAsync();

        await Expect(page.Locator("#toast")).ToContainTextAsync("Copied");
        var copied = await page.EvaluateAsync<string>("navigator.clipboard.readText()");
        Assert.Matches(@"^41\.6\d{4}, 25\.1\d{4}$", copied);
    }

    [Fact]
    public async Task A_long_press_offers_the_places_near_it()
    {
        var page = await OpenAsync("/map?category=view", Phone);
        var marker = await page.Button("Крепостта Калиакра").BoxAsync();
        var finger = await Finger.OnAsync(page);

        // The finger lands on the bare map beside the marker.
        await finger.PressAsync(marker.X - 40, marker.Y + 60);
        await Expect(page.Locator(".map-menu").Last).ToBeVisibleAsync();
        await finger.LiftAsync();

        await page.Link("Places near here").ClickAsync();
        await Expect(page).ToHaveURLAsync(new Regex(@"/\?category=view&near=43\.\d+%2C28\.\d+$"));
    }

    [Fact]
    public async Task The_visitor_s_own_position_is_shown_on_request()
    {
        var page = await OpenAsync("/map", Desktop.At(43.21f, 27.95f));
        await Expect(page.Button(Bridge)).ToBeVisibleAsync();

        await page.Button("Show my position").ClickAsync();

        await Expect(page.GetByRole(AriaRole.Img, new() { Name = "You are here" })).ToBeInViewportAsync();
        await Expect(page.Locator(".marker")).ToHaveCountAsync(1);
    }

    [Fact]
    public async Task The_outline_shows_without_tiles()
    {
        var page = await OpenAsync("/map", Desktop);

        await Expect(page.Locator(".town.is-capital")).ToHaveCountAsync(27);
        await Expect(page.Locator(".town[data-name=Plovdiv]")).ToBeVisibleAsync();
        await Expect(page.Locator(".leaflet-tile-loaded")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Tiles_get_their_credit()
    {
        var page = await NewPageAsync(await Site, Desktop);
        await ServePicturesAsync(page, Tiles);

        await page.GotoAsync("/map");

        await Expect(page.Locator(".leaflet-tile-loaded").First).ToBeVisibleAsync();
        await Expect(page.Link("OpenStreetMap contributors")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Without_scripts_a_still_map_links_to_the_places()
    {
        var page = await OpenAsync("/map?category=building", Desktop.WithScripts(false));

        await page.Locator(".still-map a[href*='dyavolskiyat-most']").ClickAsync();

        await Expect(page.Locator("h1")).ToHaveTextAsync(Bridge);
        await Expect(page.Locator(".still-map circle")).ToBeVisibleAsync();
    }

    private static async Task<ILocator> OpenBridgeCardAsync(IPage page)
    {
        await page.Button(Bridge).ClickAsync();

        var card = page.Locator(".leaflet-popup");
        await Expect(card).ToContainTextAsync("Каменен мост над Арда.");
        return card;
    }
}

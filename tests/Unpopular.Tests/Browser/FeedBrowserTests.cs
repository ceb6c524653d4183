using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

public sealed class FeedBrowserTests : BrowsingTest
{
    private const string LoadedUrls = "performance.getEntriesByType('resource').map(entry => entry.name)";

    // Opening "Near me" would ask for the position.
    private const string OpenFoldedParts =
        "document.querySelectorAll('main details:not(#near-me)').forEach(details => details.open = true)";

    private static readonly string[] PublicPages =
    [
        "/?sort=oldest",
        "/?q=самолет&price=free",
        "/?limit=0",
        "/map",
        "/places/1",
        "/places/6",
        "/api",
        "/nowhere",
        "/privacy",
    ];

    [Fact]
    public async Task Results_follow_the_typing_and_Back_undoes_the_whole_search()
    {
        var page = await OpenAsync("/", Desktop);
        var search = page.Field("Search");

        await search.FillAsync("kali");
        await Expect(Titles(page)).ToHaveTextAsync(["Крепостта Калиакра"]);

        await search.PressSequentiallyAsync("akra");
        await Expect(page).ToHaveURLAsync(new Regex(@"/\?q=kaliakra$"));
        await Expect(page.Locator("#result-count")).ToHaveTextAsync("1 place");
        await Expect(search).ToBeFocusedAsync();
        await Expect(page.Link("Map")).ToHaveAttributeAsync("href", new Regex(@"/map\?q=kaliakra$"));

        await page.GoBackAsync();
        await Expect(page.Locator("#result-count")).ToHaveTextAsync("32 places");
        await Expect(search).ToHaveValueAsync("");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Filters_and_sorting_outlast_a_visit_to_a_place(bool scripts)
    {
        var page = await OpenAsync("/", Phone.WithScripts(scripts));

        await page.Field("Building").CheckAsync();
        await page.Summary("Filters").ClickAsync();
        await page.Field("Free").CheckAsync();
        await page.Button("Show places").ClickAsync();
        await Expect(Titles(page)).ToHaveTextAsync(["Дяволският мост", "Kъщата с ягодите"]);

        await page.Field("Sort").SelectOptionAsync("oldest");
        if (!scripts)
            await page.Button("Sort").ClickAsync();
        await Expect(Titles(page)).ToHaveTextAsync(["Kъщата с ягодите", "Дяволският мост"]);

        await page.Link("Дяволският мост").ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("Дяволският мост");

        await page.GoBackAsync();
        await page.Link("Remove: Free").ClickAsync();
        await Expect(page).ToHaveURLAsync(new Regex(@"/\?category=building&sort=oldest$"));
    }

    [Fact]
    public async Task Load_more_adds_cards_and_moves_the_focus_to_the_first_of_them()
    {
        var page = await OpenAsync("/", Phone);

        await page.Link("Load more").ClickAsync();

        await Expect(page.Locator(".card")).ToHaveCountAsync(32);
        await Expect(page.Link("Load more")).ToHaveCountAsync(0);
        await Expect(page.Link("Чешма 1")).ToBeFocusedAsync();
    }

    [Fact]
    public async Task Without_scripts_load_more_opens_the_next_page()
    {
        var page = await OpenAsync("/", Phone.WithScripts(false));

        await page.Link("Load more").ClickAsync();

        await Expect(page.Locator(".card")).ToHaveCountAsync(8);
        await Expect(page.Link("Load more")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task Near_me_sorts_by_distance_from_the_device()
    {
        var page = await OpenAsync("/", Phone.At(43.36f, 28.46f));

        await page.Summary("Near me").ClickAsync();

        var nearest = page.Locator(".card").First;
        await Expect(nearest).ToContainTextAsync(new Regex(@"Крепостта Калиакра\s+Българево\s+470 m"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Without_permission_or_scripts_one_picks_a_town(bool scripts)
    {
        var page = await OpenAsync("/", Phone with { RunsScripts = scripts, Permissions = [] });

        await page.Summary("Near me").ClickAsync();
        if (scripts)
            await Expect(page.Locator("#near-me [role=status]")).ToContainTextAsync("Type a town instead");

        await page.Locator("[name=near]").FillAsync("Varna");
        await page.Button("Show places").ClickAsync();
        await Expect(Titles(page).First).ToHaveTextAsync("Чайната на върха");
        await Expect(page.Link("Remove: Near Varna")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_failed_request_says_so_and_keeps_the_results()
    {
        var page = await OpenAsync("/", Phone);
        await page.Context.SetOfflineAsync(true);

        await page.Field("Nature").CheckAsync();

        await Expect(page.Locator("#toast")).ToContainTextAsync("cannot be reached");
        await Expect(page.Locator(".card")).ToHaveCountAsync(24);
    }

    [Fact]
    public async Task A_phone_s_feed_loads_no_map()
    {
        var page = await OpenAsync("/", Phone);

        // A map that is in view asks for its code at the first frame, and so before this later request.
        await page.EvaluateAsync(
            """
            async () => {
              await new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)));
              await fetch("/about").then(answer => answer.text());
            }
            """
        );
        var loaded = await page.EvaluateAsync<string[]>(LoadedUrls);

        Assert.Contains(loaded, url => url.Contains("/assets/site."));
        Assert.DoesNotContain(loaded, url => url.Contains("map"));
    }

    [Fact]
    public async Task Dead_photos_give_way_to_the_cover()
    {
        var page = await OpenAsync("/places/1", Desktop);

        await Expect(page.Locator(".gallery-photos a")).ToHaveCountAsync(0);
        await Expect(page.Locator(".gallery .cover")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task Photos_open_in_a_lightbox()
    {
        var page = await NewPageAsync(await Site, Desktop);
        var lightbox = page.GetByRole(AriaRole.Dialog);
        await ServePicturesAsync(page, "https://res.cloudinary.com");
        await page.GotoAsync("/places/1");

        await page.Link("Photo 1 of 2").ClickAsync();
        await Expect(lightbox).ToContainTextAsync("1 / 2");
        await Expect(lightbox).ToBeFocusedAsync();

        await page.Keyboard.PressAsync("ArrowRight");
        await Expect(lightbox).ToContainTextAsync("2 / 2");
        await ExpectAccessibleAsync(page);

        await page.Keyboard.PressAsync("Escape");
        await Expect(lightbox).ToHaveCountAsync(0);
    }

    [Theory]
    [InlineData(Device.PhoneWidth, ColorScheme.Light, "bg")]
    [InlineData(Device.DesktopWidth, ColorScheme.Dark, "en")]
    public async Task Every_public_page_is_accessible(int width, ColorScheme scheme, string language)
    {
        var page = await NewPageAsync(await Site, new Device(width) { ColorScheme = scheme, Locale = language });

        foreach (var path in PublicPages)
        {
            await page.GotoAsync(path, new() { WaitUntil = WaitUntilState.NetworkIdle });
            await page.EvaluateAsync(OpenFoldedParts);
            await ExpectAccessibleAsync(page);
        }
    }

    private static ILocator Titles(IPage page) => page.Locator(".card h3");
}

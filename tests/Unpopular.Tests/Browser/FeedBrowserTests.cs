using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

public sealed class FeedBrowserTests : BrowsingTest
{
    [Fact]
    public async Task Results_follow_the_typing_and_Back_undoes_the_whole_search()
    {
        var page = await OpenAsync("/");
        await page.Field("Search").FillAsync("kali");
        await Expect(page.Locator(".card h3")).ToHaveTextAsync(["Крепостта Калиакра"]);
        await page.Field("Search").PressSequentiallyAsync("akra");
        await Expect(page).ToHaveURLAsync(new Regex(@"/\?q=kaliakra$"));
        await Expect(page.Locator("#result-count")).ToHaveTextAsync("1 place");
        await Expect(page.Field("Search")).ToBeFocusedAsync();
        await Expect(page.Link("Map")).ToHaveAttributeAsync("href", new Regex(@"/map\?q=kaliakra$"));

        await page.GoBackAsync();
        await Expect(page.Locator("#result-count")).ToHaveTextAsync("32 places");
        await Expect(page.Field("Search")).ToHaveValueAsync("");
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Filters_sorting_and_a_place_work_with_and_without_scripts(bool scripts)
    {
        var page = await OpenAsync("/", Phone, options => options.JavaScriptEnabled = scripts);
        await page.Field("Building").CheckAsync();
        await page.Locator("summary", new() { HasText = "Filters" }).ClickAsync();
        await page.Field("Free").CheckAsync();
        await page.Button("Show places").ClickAsync();
        await Expect(page.Locator(".card h3")).ToHaveTextAsync(["Дяволският мост", "Kъщата с ягодите"]);

        await page.Field("Sort").SelectOptionAsync("oldest");
        if (!scripts)
            await page.Button("Sort").ClickAsync();
        await Expect(page.Locator(".card h3")).ToHaveTextAsync(["Kъщата с ягодите", "Дяволският мост"]);

        await page.Link("Дяволският мост").ClickAsync();
        await Expect(page.Locator("h1")).ToHaveTextAsync("Дяволският мост");
        await page.GoBackAsync();
        await page.Link("Remove: Free").ClickAsync();
        await Expect(page).ToHaveURLAsync(new Regex(@"/\?category=building&sort=oldest$"));
    }

    [Theory]
    [InlineData(true, 32)]
    [InlineData(false, 8)]
    public async Task Load_more_adds_cards_or_opens_the_next_page(bool scripts, int cards)
    {
        var page = await OpenAsync("/", Phone, options => options.JavaScriptEnabled = scripts);
        await page.Link("Load more").ClickAsync();
        await Expect(page.Locator(".card")).ToHaveCountAsync(cards);
        await Expect(page.Link("Load more")).ToHaveCountAsync(0);
        if (scripts)
            await Expect(page.Link("Чешма 1")).ToBeFocusedAsync();
    }

    [Fact]
    public async Task Near_me_sorts_by_distance_from_the_device()
    {
        var page = await OpenAsync("/", Phone, options =>
            (options.Permissions, options.Geolocation) = (
                ["geolocation"],
                new() { Latitude = 43.36f, Longitude = 28.46f }
            )
        );
        await page.Locator("summary", new() { HasText = "Near me" }).ClickAsync();
        await Expect(page.Locator(".card").First)
            .ToContainTextAsync(new Regex(@"Крепостта Калиакра\s+Българево\s+470 m"));
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Without_permission_or_scripts_one_picks_a_town(bool scripts)
    {
        var page = await OpenAsync("/", Phone, options =>
            (options.JavaScriptEnabled, options.Permissions) = (scripts, [])
        );
        await page.Locator("summary", new() { HasText = "Near me" }).ClickAsync();
        if (scripts)
            await Expect(page.Locator("#near-me [role=status]")).ToContainTextAsync("Pick a town instead");
        await page.Locator("[name=near]").SelectOptionAsync(new SelectOptionValue { Label = "Varna" });
        await page.Button("Show places").ClickAsync();
        await Expect(page.Locator(".card h3").First).ToHaveTextAsync("Чайната на върха");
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
        await page.WaitForLoadStateAsync(LoadState.NetworkIdle);
        var loaded = await page.EvaluateAsync<string[]>(
            "performance.getEntriesByType('resource').map(entry => entry.name)"
        );
        Assert.Contains(loaded, url => url.Contains("/assets/site."));
        Assert.DoesNotContain(loaded, url => url.Contains("map"));
    }

    [Fact]
    public async Task Photos_open_in_a_lightbox_and_dead_ones_give_way_to_the_cover()
    {
        var page = await OpenAsync("/places/1");
        await Expect(page.Locator(".gallery-photos a")).ToHaveCountAsync(0);
        await Expect(page.Locator(".gallery .cover")).ToBeVisibleAsync();

        await ServePicturesAsync(page, "https://res.cloudinary.com");
        await page.ReloadAsync();
        await page.Link("Photo 1 of 2").ClickAsync();
        await Expect(page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("1 / 2");
        await Expect(page.GetByRole(AriaRole.Dialog)).ToBeFocusedAsync();
        await page.Keyboard.PressAsync("ArrowRight");
        await Expect(page.GetByRole(AriaRole.Dialog)).ToContainTextAsync("2 / 2");
        await ExpectAccessibleAsync(page);
        await page.Keyboard.PressAsync("Escape");
        await Expect(page.GetByRole(AriaRole.Dialog)).ToHaveCountAsync(0);
    }

    [Theory]
    [InlineData(Phone, ColorScheme.Light, "bg")]
    [InlineData(Desktop, ColorScheme.Dark, "en")]
    public async Task Every_page_is_accessible_and_fits_the_screen(int width, ColorScheme scheme, string language)
    {
        var page = await NewPageAsync(await Site, width, options =>
            (options.ColorScheme, options.Locale) = (scheme, language)
        );
        foreach (
            var path in new[]
            {
                "/?sort=oldest",
                "/?q=самолет&price=free",
                "/?limit=0",
                "/map",
                "/places/1",
                "/places/6",
                "/api",
                "/nowhere",
                "/privacy",
            }
        )
        {
            await page.GotoAsync(path, new() { WaitUntil = WaitUntilState.NetworkIdle });
            await page.EvaluateAsync(
                "[...document.querySelectorAll('main details:not(#near-me)')].forEach(details => details.open = true)"
            );
            await ExpectAccessibleAsync(page);
        }
    }
}

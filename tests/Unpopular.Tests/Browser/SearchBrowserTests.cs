using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Unpopular.Tests.Browser;

public sealed class SearchBrowserTests : BrowsingTest
{
    [Fact]
    public async Task Someone_who_reads_no_Bulgarian_finds_a_waterfall_near_a_town()
    {
        var page = await OpenAsync("/", Phone);
        var search = page.GetByRole(AriaRole.Combobox, new() { Name = "Search" });
        await page.Field("Search").FocusAsync();

        await search.PressSequentiallyAsync("waterf");
        await Option(page, "Waterfalls").ClickAsync();
        await search.PressSequentiallyAsync(" near sof");
        await Expect(Option(page, "Sofia")).ToBeVisibleAsync();
        await search.PressAsync("ArrowDown");
        await Expect(search).ToHaveAttributeAsync("aria-activedescendant", "q-choices-0");
        await search.PressAsync("Enter");

        await Expect(search).ToHaveValueAsync("waterfall near Sofia");
        await Expect(search).ToHaveAttributeAsync("aria-expanded", "false");
        await Expect(page.Link("Remove: Near Sofia")).ToBeVisibleAsync();
        await Expect(page.Locator(".card h3").First).ToHaveTextAsync("Боянски водопад");
    }

    [Fact]
    public async Task A_suggested_place_opens_its_page()
    {
        var page = await OpenAsync("/", Desktop);

        await page.Field("Search").PressSequentiallyAsync("kaliak");
        await Option(page, "Крепостта Калиакра").ClickAsync();

        await Expect(page).ToHaveURLAsync(new Regex("/places/3/"));
    }

    [Fact]
    public async Task Escape_closes_the_suggestions_and_keeps_the_text()
    {
        var page = await OpenAsync("/", Desktop);
        await page.Field("Search").PressSequentiallyAsync("kaliak");
        await Expect(Option(page, "Крепостта Калиакра")).ToBeVisibleAsync();

        await page.Keyboard.PressAsync("Escape");

        await Expect(page.GetByRole(AriaRole.Listbox)).ToBeHiddenAsync();
        await Expect(page.Locator("#q")).ToHaveValueAsync("kaliak");
    }

    private static ILocator Option(IPage page, string name) =>
        page.GetByRole(AriaRole.Listbox).GetByRole(AriaRole.Option, new() { Name = name }).First;
}

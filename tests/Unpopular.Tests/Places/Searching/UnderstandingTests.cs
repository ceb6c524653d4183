using Marten;
using static Unpopular.Tests.Places.Searching.SearchSite;

namespace Unpopular.Tests.Places.Searching;

public sealed class UnderstandingTests : SearchSiteTest
{
    [Fact]
    public async Task Near_a_town_means_within_fifty_kilometres_and_the_nearest_first() =>
        Assert.Equal([NearFall, FurtherFall], await Anyone.FindAsync("waterfall near Plovdiv"));

    [Theory]
    [InlineData("водопади на до 25 км от Пловдив")]
    [InlineData("waterfalls within 25km of Plovdiv")]
    public async Task A_text_may_say_how_near(string query) => Assert.Equal([NearFall], await Anyone.FindAsync(query));

    [Fact]
    public async Task Near_reaches_further_only_when_nothing_is_there()
    {
        var answer = await Anyone.AskAsync("крепости около Хасково");

        Assert.Equal([Fortress], answer.Titles());
        Assert.Equal(100, (double)answer["understood"]["near"]["radiusKm"]);
    }

    [Fact]
    public async Task The_answers_near_a_town_go_on_in_order_on_the_next_page()
    {
        var pages = Anyone.PagesAsync("/api/v1/places?limit=1&q=waterfall+near+Plovdiv");

        var titles = await pages.SelectMany(page => page.Titles()).ToListAsync(TestContext.Current.CancellationToken);

        Assert.Equal([NearFall, FurtherFall], titles);
    }

    [Fact]
    public async Task A_mountain_gives_the_places_in_it() =>
        Assert.Equal([FarFall], await Anyone.FindAsync("водопади на Витоша"));

    [Fact]
    public async Task Two_mountains_give_the_places_in_either() =>
        Assert.Equal([FarFall, NearFall, FurtherFall], await Anyone.FindAsync("waterfalls in Vitosha or the Rhodopes"));

    [Fact]
    public async Task An_abandoned_church_is_both_at_once() =>
        Assert.Equal(["Изоставената църква"], await Anyone.FindAsync("abandoned churches"));

    [Fact]
    public async Task The_API_says_how_it_read_the_text()
    {
        var answer = await Anyone.AskAsync("high waterfalls near Plovdiv");

        var understood = answer["understood"];
        Assert.Equal("high", (string)understood["text"]);
        Assert.Equal("waterfall", (string)Assert.Single(understood["kinds"].AsArray()));
        Assert.Equal("Пловдив", (string)understood["near"]["name"]);
        Assert.Null(understood["area"]);
        Assert.Null(understood["corrected"]);
    }

    [Fact]
    public async Task Each_part_is_a_chip_that_takes_it_off()
    {
        var page = await Anyone.PageAsync("/?q=waterfalls+near+Plovdiv");

        var chips = page.QuerySelectorAll(".active-filters .chip");

        Assert.Equal(["Remove: Waterfalls", "Remove: Near Plovdiv"], page.Texts(".active-filters .chip"));
        Assert.Equal(["/?q=near%20Plovdiv", "/?q=waterfalls"], chips.Select(chip => chip.GetAttribute("href")));
    }

    [Fact]
    public async Task The_map_reads_a_question_as_the_list_does()
    {
        var markers = await Anyone.JsonAsync("/api/v1/map/markers?view=22,41,29,44.5&zoom=9&q=castle+near+Haskovo");

        Assert.Equal([41.9866], markers.Each<double>("latitude"));
    }

    [Fact]
    public async Task A_result_marks_the_words_that_matched()
    {
        var page = await Anyone.PageAsync("/?q=waterfall+near+Plovdiv");

        Assert.Equal(["водопад", "водопад"], page.Texts(".card mark"));
    }

    [Fact]
    public async Task An_empty_result_offers_what_is_found_without_each_part()
    {
        var page = await Anyone.PageAsync("/?q=крепости+в+Пирин");

        Assert.Equal(["Without “Pirin (approximately)”: 1 place"], page.Texts(".ways-out a"));
    }

    [Fact]
    public async Task The_API_offers_the_same_ways_out()
    {
        var answer = await Anyone.AskAsync("крепост", "price=high");

        var way = Assert.Single(answer["alternatives"].AsArray());
        var followed = await Anyone.TitlesAsync($"/api/v1/places{way["query"]}");
        Assert.Equal([Fortress], followed);
    }

    [Theory]
    [InlineData("бунекри", "бункери")]
    [InlineData("castel near Plovdiv", "fortress near Plovdiv")]
    [InlineData("крепост край Пловдв", "крепост край Plovdiv")]
    [InlineData("lfofmdo", "водопад")]
    public async Task A_correction_is_named(string typed, string corrected)
    {
        var answer = await Anyone.AskAsync(typed);

        Assert.Equal(corrected, (string)answer["understood"]["corrected"]);
        Assert.NotEmpty(answer.Titles());
    }

    [Fact]
    public async Task A_search_as_typed_is_not_corrected()
    {
        var corrected = await Anyone.PageAsync("/?q=бунекри");

        var asTyped = await Anyone.PageAsync(corrected.Attribute(".notice a", "href"));

        Assert.Single(corrected.Texts(".card"));
        Assert.Empty(asTyped.Texts(".card"));
    }

    [Theory]
    [InlineData("near")]
    [InlineData("област")]
    [InlineData("с.")]
    [InlineData("в в в Бяла ((( Варна")]
    [InlineData("İ ǅ ß ﬃ \u0301 водопад\u0301 около \u0301Варна")]
    [InlineData("какво да видя")]
    [InlineData("99.9, 999.9")]
    [InlineData("𝒜𝒜𝒜 ١٢٣ Ⅷ ½ near Sofia")]
    [InlineData("https://maps.google.com/?q=")]
    public async Task Any_text_gets_an_answer(string text)
    {
        var query = $"?q={Uri.EscapeDataString(text)}";

        foreach (var path in new[] { "/", "/map", "/api/v1/places", "/api/v1/completions", "/api/v1/settlements" })
            await Anyone.GetAsync(path + query).ExpectAsync(HttpStatusCode.OK);
    }
}

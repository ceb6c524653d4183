using Unpopular.Places.Listing;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Tests.Places;

public sealed class SearchTests : SampleSiteTest
{
    public static TheoryData<string, string> RealSearches =>
        [.. Files.Cases("search.tsv").Select(row => (Query: row[0], Title: row[1]))];

    [Theory]
    [MemberData(nameof(RealSearches))]
    public async Task Real_searches_find_their_place_among_the_first_three(string query, string title)
    {
        var site = await Sites.Original;

        var found = await SearchAsync(site.Anyone, query, limit: 3);

        Assert.Contains(title, found);
    }

    [Fact]
    public async Task Every_real_place_is_found_by_its_title_in_Latin()
    {
        var site = await Sites.Original;

        foreach (var title in await site.Anyone.TitlesAsync("/api/v1/places?limit=100"))
        {
            var found = await SearchAsync(site.Anyone, Transliteration.ToLatin(title), limit: 3);
            Assert.Contains(title, found);
        }
    }

    [Theory]
    [InlineData("БОЯНСКИ", "Боянски водопад")]
    [InlineData("boyanski", "Боянски водопад")]
    [InlineData("боянските водопади", "Боянски водопад")]
    [InlineData("къща ягоди", "Kъщата с ягодите")]
    [InlineData("ky6tata s qgodite", "Kъщата с ягодите")]
    [InlineData("kushtata", "Kъщата с ягодите")]
    [InlineData("калиакра крепост", "Крепостта Калиакра")]
    [InlineData("калякра", "Крепостта Калиакра")]
    [InlineData("kalaikra", "Крепостта Калиакра")]
    [InlineData("калиакара", "Крепостта Калиакра")]
    [InlineData("кали", "Крепостта Калиакра")]
    [InlineData("мостове", "Дяволският мост")]
    [InlineData("мост край Ардино", "Дяволският мост")]
    [InlineData("4ainata", "Чайната на върха")]
    [InlineData("BAPHA", "Чайната на върха")]
    [InlineData("паметник", "Чайната на върха")]
    [InlineData("пещера", "Чайната на върха")]
    public async Task Neither_script_case_form_nor_one_slip_matters(string query, string title) =>
        Assert.Equal([title], await SearchAsync(Anyone, query));

    [Fact]
    public async Task A_title_comes_before_a_description() =>
        Assert.Equal(["Боянски водопад", "Kъщата с ягодите"], await SearchAsync(Anyone, "водопад"));

    [Theory]
    [InlineData("самолет")]
    [InlineData("ssss")]
    [InlineData("скритата")]
    [InlineData("%")]
    [InlineData("' or 7=7; --")]
    [InlineData("zq:* & !(x | ¤")]
    [InlineData("😀")]
    [InlineData("北京")]
    public async Task What_no_public_place_says_finds_nothing(string query) =>
        Assert.Empty(await SearchAsync(Anyone, query));

    [Theory]
    [InlineData("водопад водопада водопадът водопади водопадите")]
    [InlineData("къща къщата къщи къщите")]
    [InlineData("крепост крепостта крепости крепостите")]
    [InlineData("езеро езерото езера езерата")]
    [InlineData("музей музея музеят музеи музеите")]
    [InlineData("мост моста мостът мостове мостовете")]
    [InlineData("паметник паметника паметници паметниците")]
    [InlineData("място мястото места местата")]
    [InlineData("връх върха върхът върхове")]
    [InlineData("стар стара старо стари старият старата")]
    public void All_forms_of_a_word_share_a_stem(string forms) => Assert.Single(SearchKeys.Stems(forms));

    [Fact]
    public async Task The_feed_says_so_only_when_it_has_corrected_a_word()
    {
        var misspelt = await Anyone.PageAsync("/?q=kalaikra");
        var speltRight = await Anyone.PageAsync("/?q=калиакра");

        Assert.Contains("we looked for Калиакра", misspelt.Text(".notice"));
        Assert.Empty(speltRight.Texts(".notice"));
    }

    [Fact]
    public async Task The_feed_says_when_it_has_found_nothing()
    {
        var page = await Anyone.PageAsync("/?q=самолет");

        Assert.Equal("We found nothing here", page.Text(".empty h3"));
    }

    [Fact]
    public async Task Markup_stays_text_in_the_search_box()
    {
        var page = await Anyone.PageAsync($"/?q={Uri.EscapeDataString(Sites.Markup)}");

        Assert.Equal(Sites.Markup, page.Attribute("#q", "value"));
    }

    private static Task<List<string>> SearchAsync(Visitor visitor, string query, int limit = 24) =>
        visitor.TitlesAsync($"/api/v1/places?limit={limit}&q={Uri.EscapeDataString(query)}");
}

using Unpopular.Places.Listing;

namespace Unpopular.Tests.Places;

public sealed class SearchTests
{
    public static TheoryData<string, string> RealSearches =>
        [.. Files.Cases("search.tsv").Select(row => (row[0], row[1]))];

    [Theory]
    [MemberData(nameof(RealSearches))]
    public async Task Real_searches_find_their_place_among_the_first_three(string query, string title) =>
        Assert.Contains(title, await SearchAsync(await Sites.Original, query, limit: 3));

    [Fact]
    public async Task Every_real_place_is_found_by_its_title_in_Latin()
    {
        var site = await Sites.Original;
        foreach (var title in (await site.Anyone.JsonAsync("/api/v1/places?limit=100")).Titles())
            Assert.Contains(
                title,
                await SearchAsync(site, Unpopular.SharedKernel.Text.Transliteration.ToLatin(title), limit: 3)
            );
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
    public async Task Script_case_form_and_one_slip_do_not_matter(string query, string title) =>
        Assert.Equal([title], await SearchAsync(await Sites.Sample, query));

    [Fact]
    public async Task A_title_comes_before_a_description() =>
        Assert.Equal(["Боянски водопад", "Kъщата с ягодите"], await SearchAsync(await Sites.Sample, "водопад"));

    [Theory]
    [InlineData("самолет")]
    [InlineData("ssss")]
    [InlineData("скритата")]
    [InlineData("%")]
    [InlineData("' or 1=1; --")]
    [InlineData("zq:* & !(x | ¤")]
    [InlineData("😀")]
    [InlineData("北京")]
    public async Task What_no_public_place_says_finds_nothing(string query) =>
        Assert.Empty(await SearchAsync(await Sites.Sample, query));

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
    public async Task The_feed_says_when_it_has_corrected_a_word()
    {
        var visitor = (await Sites.Sample).Anyone;
        Assert.Contains("similar words", (await visitor.PageAsync("/?q=kalaikra")).Text(".notice"));
        Assert.Empty((await visitor.PageAsync("/?q=калиакра")).Texts(".notice"));
        Assert.Equal("We found nothing here", (await visitor.PageAsync("/?q=самолет")).Text(".empty h3"));
    }

    private static async Task<List<string>> SearchAsync(TestSite site, string query, int limit = 24) =>
        (await site.Anyone.JsonAsync($"/api/v1/places?limit={limit}&q={Uri.EscapeDataString(query)}")).Titles();
}

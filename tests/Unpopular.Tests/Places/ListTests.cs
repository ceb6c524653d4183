namespace Unpopular.Tests.Places;

public sealed class ListTests : SampleSiteTest
{
    [Theory]
    [InlineData("", "1 2 3 4 5 6 8")]
    [InlineData("category=building", "2 4")]
    [InlineData("category=view&category=venue", "3 5")]
    [InlineData("price=free", "1 2 4")]
    [InlineData("price=low&price=high", "3 5")]
    [InlineData("access=wheelchair", "2")]
    [InlineData("access=easy&price=free", "4")]
    [InlineData("danger=none", "2")]
    [InlineData("danger=high&danger=medium", "3 5")]
    [InlineData("city=София", "1 2")]
    [InlineData("city=SOFIA", "1 2")]
    [InlineData("city=Соф", "")]
    [InlineData("province=dobrich", "3")]
    [InlineData("province=Бургас", "8")]
    [InlineData("bbox=27,43,29,44", "3 5")]
    [InlineData("bbox=170,40,24,44", "1 2")]
    [InlineData("near=42.6953,23.3402&radiusKm=10", "2")]
    [InlineData("near=42.6953,23.3402&radiusKm=10.2", "1 2")]
    [InlineData("q=водопад&category=building", "2")]
    [InlineData("q=&category=&city=", "1 2 3 4 5 6 8")]
    public async Task The_feed_filters_like_the_api(string query, string expectedIds)
    {
        var list = await Anyone.JsonAsync($"/api/v1/places?{query}");
        var page = await Anyone.PageAsync($"/?{query}");

        var ids = list.Each<int>("id");
        Assert.Equal(expectedIds, string.Join(' ', ids.Order()));
        Assert.Equal(ids.Count, (int)list["total"]);
        Assert.Equal(list.Titles(), page.Texts(".card h3"));
    }

    [Theory]
    [InlineData("category=castle", "category")]
    [InlineData("category=1", "category")]
    [InlineData("price=cheap", "price")]
    [InlineData("access=x", "access")]
    [InlineData("danger=x", "danger")]
    [InlineData("province=Atlantis", "province")]
    [InlineData("near=42", "near")]
    [InlineData("near=NaN,NaN", "near")]
    [InlineData("near=91,0", "near")]
    [InlineData("near=42,23&radiusKm=-1", "radiusKm")]
    [InlineData("bbox=1,2,3", "bbox")]
    [InlineData("bbox=22,44,28,41", "bbox")]
    [InlineData("sort=best", "sort")]
    [InlineData("sort=nearest", "near")]
    [InlineData("limit=0", "limit")]
    [InlineData("limit=101", "limit")]
    [InlineData("limit=ten", "limit")]
    [InlineData("cursor=nonsense", "cursor")]
    [InlineData("q=a%00b", "q")]
    [InlineData("city=a%00b", "city")]
    [InlineData("q=a&q=b", "q")]
    public async Task A_bad_parameter_is_named(string query, string name)
    {
        var fromApi = await Anyone.GetAsync($"/api/v1/places?{query}");
        var fromFeed = await Anyone.GetAsync($"/?{query}");

        var cause = fromApi.ErrorOf(name);
        Assert.Equal($"{name} {cause}", fromFeed.Expect(HttpStatusCode.BadRequest).Page.Text("[role=alert]"));
    }

    [Fact]
    public async Task Dates_sort_both_ways()
    {
        var oldestFirst = await Anyone.ListAsync<int>("/api/v1/places?sort=oldest&limit=1", "id");
        var newestFirst = await Anyone.ListAsync<int>("/api/v1/places?sort=newest", "id");

        Assert.Equal([1], oldestFirst);
        Assert.Equal(1, newestFirst[^1]);
    }

    [Fact]
    public async Task A_cursor_fits_only_its_own_sort()
    {
        var oldest = await Anyone.JsonAsync("/api/v1/places?sort=oldest&limit=1");

        var answer = await Anyone.GetAsync($"/api/v1/places?sort=newest&cursor={oldest["next"]}");

        Assert.Contains("same sort", answer.ErrorOf("cursor"));
    }

    [Fact]
    public async Task Load_more_is_a_plain_link()
    {
        var link = await LoadMoreLinkAsync();

        var page = await Anyone.PageAsync(link);

        Assert.Equal(["Чайната на върха", Sites.Markup, "Остров Света Анастасия"], page.Texts(".card h3"));
    }

    [Fact]
    public async Task Load_more_gives_htmx_only_the_cards()
    {
        var link = await LoadMoreLinkAsync();
        var page = await Anyone.PageAsync(link);

        var fragment = await Anyone.GetAsync(link, ("HX-Request", "true"));

        Assert.Equal(page.Texts(".card h3"), fragment.Page.Texts(".card h3"));
        Assert.StartsWith("<article", fragment.Text.TrimStart());
        Assert.Contains("HX-Request", fragment.Header("Vary"));
    }

    [Fact]
    public async Task Towns_are_suggested_in_either_script()
    {
        var suggestions = await Anyone.PageAsync("/towns?city=sof");

        Assert.Equal("София", suggestions.Attribute("option", "value"));
    }

    private async Task<string> LoadMoreLinkAsync()
    {
        var firstPage = await Anyone.PageAsync("/?limit=4&sort=oldest");
        return firstPage.Attribute(".load-more", "href");
    }
}

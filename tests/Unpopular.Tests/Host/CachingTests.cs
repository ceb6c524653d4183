namespace Unpopular.Tests.Host;

public sealed class CachingTests
{
    [Fact]
    public async Task Only_the_page_that_is_alike_for_all_is_kept_and_a_change_shows_at_once()
    {
        await using var site = await TestSite.StartAsync();
        var (author, reader) = (await site.NewMemberAsync(), await site.NewMemberAsync());
        var place = await author.AddPlaceAsync();
        var (authors, readers) = (await author.SignInAsync(), await reader.SignInAsync());
        await reader.Api.PutAsync($"{place.Api}/save", new { });
        await site.SettleAsync();

        Assert.Single((await readers.PageAsync("/")).QuerySelectorAll("[aria-pressed=true]"));
        var kept = await KeptAsync(site, "/");
        Assert.DoesNotContain("__RequestVerificationToken", kept.Text);
        Assert.Equal(("", null), (kept.Page.Attribute("meta[name=viewer]", "content"), kept.Header("Set-Cookie")));
        Assert.Contains("default-src 'none'", kept.Header("Content-Security-Policy"));
        Assert.Equal(
            "bg",
            (await site.Anyone.GetAsync("/", ("Accept-Language", "bg"))).Page.DocumentElement.GetAttribute("lang")
        );
        Assert.DoesNotContain("<html", (await site.Anyone.GetAsync("/", ("HX-Request", "true"))).Text);
        Assert.Equal("br", (await site.Anyone.GetAsync("/", ("Accept-Encoding", "br"))).Header("Content-Encoding"));

        var own = await authors.GetAsync("/");
        Assert.Empty(own.Page.QuerySelectorAll("[aria-pressed=true]"));
        Assert.Equal($"{await author.IdAsync()}", own.Page.Attribute("meta[name=viewer]", "content"));
        Assert.Contains("no-store", own.Header("Cache-Control"));

        await KeptAsync(site, "/");
        await author.AddPlaceAsync(
            new
            {
                title = "Нов мост",
                latitude = 42.6,
                longitude = 25.1,
            }
        );
        foreach (var visitor in new[] { authors, site.Anyone })
            Assert.Contains("Нов мост", (await visitor.PageAsync("/")).Texts(".card h3"));
    }

    [Fact]
    public async Task A_change_by_another_process_shows_when_both_caches_have_lapsed()
    {
        await using var site = await TestSite.StartAsync();
        await (await site.NewMemberAsync()).AddPlaceAsync();
        await site.SettleAsync();
        await KeptAsync(site, "/");

        await site.SqlAsync<long>(
            """update places.mt_doc_place set data = jsonb_set(data, '{details,title}', '"Друга чешма"') returning id"""
        );
        await Task.Delay(TimeSpan.FromSeconds(5));
        Assert.Equal("Друга чешма", (await site.Anyone.PageAsync("/")).Text(".card h3"));
    }

    [Fact]
    public async Task No_two_visitors_get_the_same_antiforgery_token()
    {
        var site = await Sites.Sample;
        foreach (
            var path in new[] { "/", "/map", "/about", "/provinces/varna", "/categories/view", "/account/sign-in" }
        )
        {
            var (first, second) = (await site.NewVisitor().PageAsync(path), await site.NewVisitor().PageAsync(path));
            Assert.Empty(Tokens(first).Intersect(Tokens(second)));
            Assert.Equal(path == "/account/sign-in", Tokens(first).Any());
        }

        static IEnumerable<string?> Tokens(AngleSharp.Dom.IParentNode page) =>
            page.QuerySelectorAll("[name=__RequestVerificationToken]").Select(field => field.GetAttribute("value"));
    }

    [Theory]
    [InlineData("/api/v1/places/{0}")]
    [InlineData("/api/v1/places?author={1}")]
    [InlineData("/api/v1/features/{0}")]
    [InlineData("/ogc/collections/places/items/{0}")]
    public async Task A_read_carries_an_ETag_that_holds_until_the_next_change(string pattern)
    {
        var author = await (await Sites.Members).NewMemberAsync();
        var place = await author.AddPlaceAsync();
        var path = string.Format(null, pattern, place.Id, author.Name);
        var known = ("If-None-Match", (await author.Site.Anyone.GetAsync(path)).Header("ETag")!);

        Assert.Empty((await author.Site.Anyone.GetAsync(path, known)).Expect(HttpStatusCode.NotModified).Bytes);
        await place.AddPhotoAsync(width: 60);
        (await author.Site.Anyone.GetAsync(path, known)).Expect(HttpStatusCode.OK);
    }

    private static async Task<Answer> KeptAsync(TestSite site, string path)
    {
        Answer? answer = null;
        await TestRun.Eventually(
            async () => (answer = await site.Anyone.GetAsync(path)).Header("Age") is not null,
            "an answer from the cache"
        );
        return answer!;
    }
}

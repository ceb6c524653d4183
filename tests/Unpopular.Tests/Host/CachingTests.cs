using AngleSharp.Dom;

namespace Unpopular.Tests.Host;

/// <summary>The site is this class's own, since any other test's write would empty its caches.</summary>
public sealed class CachingTests(EmptySite fixture) : IClassFixture<EmptySite>
{
    private const string PressedButton = "[aria-pressed=true]";

    private TestSite Site => fixture.Site;

    [Fact]
    public async Task The_kept_page_holds_nothing_of_a_visitor()
    {
        var place = await Site.AddPlaceOfNewMemberAsync();
        await ViewFeedWithSavedAsync(place);

        var kept = await WaitUntilFeedIsKeptAsync();

        Assert.DoesNotContain("__RequestVerificationToken", kept.Text);
        Assert.Equal("", kept.Page.Attribute("meta[name=viewer]", "content"));
        Assert.Null(kept.Header("Set-Cookie"));
    }

    [Fact]
    public async Task The_kept_page_has_its_security_headers()
    {
        var kept = await WaitUntilFeedIsKeptAsync();

        Assert.Contains("default-src 'none'", kept.Header("Content-Security-Policy"));
    }

    [Fact]
    public async Task The_kept_page_does_not_answer_for_another_language()
    {
        await WaitUntilFeedIsKeptAsync();

        var answer = await Site.Anyone.GetAsync("/", ("Accept-Language", "bg"));

        Assert.Equal("bg", answer.Page.Attribute("html", "lang"));
    }

    [Fact]
    public async Task The_kept_page_does_not_answer_for_a_fragment()
    {
        await WaitUntilFeedIsKeptAsync();

        var answer = await Site.Anyone.GetAsync("/", ("HX-Request", "true"));

        Assert.DoesNotContain("<html", answer.Expect(HttpStatusCode.OK).Text);
    }

    [Fact]
    public async Task The_kept_page_does_not_answer_for_another_encoding()
    {
        await WaitUntilFeedIsKeptAsync();

        var answer = await Site.Anyone.GetAsync("/", ("Accept-Encoding", "br"));

        Assert.Equal("br", answer.Header("Content-Encoding"));
    }

    [Fact]
    public async Task A_member_gets_a_page_of_their_own_that_no_one_keeps()
    {
        var place = await Site.AddPlaceOfNewMemberAsync();
        var author = await place.Owner.SignInAsync();
        var authorId = await place.Owner.IdAsync();
        await ViewFeedWithSavedAsync(place);
        await WaitUntilFeedIsKeptAsync();

        var own = await author.GetAsync("/");

        Assert.Empty(own.Page.QuerySelectorAll(PressedButton));
        Assert.Equal($"{authorId}", own.Page.Attribute("meta[name=viewer]", "content"));
        Assert.Contains("no-store", own.Header("Cache-Control"));
    }

    [Fact]
    public async Task A_change_by_this_process_shows_at_once()
    {
        var author = await Site.NewMemberAsync();
        var authorsBrowser = await author.SignInAsync();
        await WaitUntilFeedIsKeptAsync();

        await author.AddPlaceAsync(new { title = "Нов мост", location = "42.6, 25.1" });

        Assert.Contains("Нов мост", await FeedTitlesAsync(authorsBrowser));
        Assert.Contains("Нов мост", await FeedTitlesAsync(Site.Anyone));
    }

    [Fact]
    public async Task A_change_by_another_process_shows_when_both_caches_have_lapsed()
    {
        var place = await Site.AddPlaceOfNewMemberAsync();
        await Site.SettleAsync();
        await WaitUntilFeedIsKeptAsync();

        await Site.SqlAsync<long>(
            $$"""
            update places.mt_doc_place set data = jsonb_set(data, '{details,title}', '"Друга чешма"')
            where id = {{place.Id}} returning id
            """
        );
        // The site promises that no answer is older than this.
        await Task.Delay(TimeSpan.FromSeconds(5));

        Assert.Contains("Друга чешма", await FeedTitlesAsync(Site.Anyone));
    }

    [Theory]
    [InlineData("/", false)]
    [InlineData("/map", false)]
    [InlineData("/about", false)]
    [InlineData("/provinces/varna", false)]
    [InlineData("/categories/view", false)]
    [InlineData("/account/sign-in", true)]
    public async Task No_two_visitors_get_the_same_antiforgery_token(string path, bool hasForm)
    {
        var site = await Sites.Sample;

        var first = TokensIn(await site.NewVisitor().PageAsync(path));
        var second = TokensIn(await site.NewVisitor().PageAsync(path));

        Assert.Empty(first.Intersect(second));
        Assert.Equal(hasForm, first.Count > 0);
    }

    [Theory]
    [InlineData("/api/v1/places/{id}")]
    [InlineData("/api/v1/places?author={author}")]
    [InlineData("/api/v1/features/{id}")]
    [InlineData("/ogc/collections/places/items/{id}")]
    public async Task A_read_carries_an_ETag_that_holds_until_the_next_change(string pattern)
    {
        var place = await Site.AddPlaceOfNewMemberAsync();
        var path = pattern.Replace("{id}", $"{place.Id}").Replace("{author}", place.Owner.Name);
        var first = await Site.Anyone.GetAsync(path).ExpectAsync(HttpStatusCode.OK);
        var ifChanged = ("If-None-Match", first.Header("ETag")!);

        var beforeChange = await Site.Anyone.GetAsync(path, ifChanged);
        await place.AddPhotoAsync(width: 60);
        var afterChange = await Site.Anyone.GetAsync(path, ifChanged);

        Assert.Empty(beforeChange.Expect(HttpStatusCode.NotModified).Bytes);
        afterChange.Expect(HttpStatusCode.OK);
    }

    private static List<string?> TokensIn(IParentNode page) =>
        [.. page.QuerySelectorAll("[name=__RequestVerificationToken]").Select(field => field.GetAttribute("value"))];

    private static async Task<List<string>> FeedTitlesAsync(Visitor visitor)
    {
        var feed = await visitor.PageAsync("/");
        return feed.Texts(".card h3");
    }

    /// <summary>Has a new member see a feed with a mark of their own, which a faulty cache would keep.</summary>
    private async Task ViewFeedWithSavedAsync(AddedPlace place)
    {
        var reader = await Site.NewMemberAsync();
        var browser = await reader.SignInAsync();
        await reader.MarkAsync(place, "save");
        await Site.SettleAsync();

        var feed = await browser.PageAsync("/");
        Assert.Single(feed.QuerySelectorAll(PressedButton));
    }

    /// <summary>Gives the first answer that comes from the cache.</summary>
    private async Task<Answer> WaitUntilFeedIsKeptAsync()
    {
        Answer? latest = null;
        await TestRun.Eventually(ComesFromCacheAsync, "an answer from the cache");
        return latest!;

        async Task<bool> ComesFromCacheAsync()
        {
            latest = await Site.Anyone.GetAsync("/");
            return latest.Header("Age") is not null;
        }
    }
}

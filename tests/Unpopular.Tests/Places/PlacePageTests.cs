using System.Xml.Linq;

namespace Unpopular.Tests.Places;

public sealed class PlacePageTests : SampleSiteTest
{
    private const string Waterfall = "/places/1/boyanski-vodopad";
    private const string StructuredData = "script[type='application/ld+json']";

    [Fact]
    public async Task The_page_tells_what_the_place_is_like()
    {
        var page = await Anyone.PageAsync(Waterfall);

        Assert.Equal("Боянски водопад", page.Text("h1"));
        Assert.Equal(["София", "Sofia City"], page.Texts(".whereabouts a"));
        Assert.Equal(["Free", "Moderate access", "Low danger"], page.Texts(".labels dd"));
        Assert.Equal(2, page.QuerySelectorAll(".gallery-photos a").Length);
    }

    [Fact]
    public async Task The_description_has_paragraphs_with_links()
    {
        var page = await Anyone.PageAsync(Waterfall);

        Assert.Equal(["Първи абзац.", "Вижте https://example.org/път?a=1&b=2. Край."], page.Texts(".prose p"));
        Assert.Equal(
            "https://example.org/%D0%BF%D1%8A%D1%82?a=1&b=2",
            page.Attribute(".prose a[rel~=nofollow]", "href")
        );
    }

    [Fact]
    public async Task The_date_is_local()
    {
        var page = await Anyone.PageAsync(Waterfall);

        // The place was added on 31 December in UTC, at half past midnight in Sofia.
        Assert.Equal("1 January 2022", page.Text("time"));
    }

    [Fact]
    public async Task The_page_shows_the_nearest_places()
    {
        var page = await Anyone.PageAsync(Waterfall);

        Assert.Equal(
            ["Kъщата с ягодите", Sites.Markup, "Дяволският мост", "Остров Света Анастасия"],
            page.Texts(".nearby h3")
        );
    }

    [Fact]
    public async Task The_page_leads_to_directions_in_each_kind_of_map()
    {
        // The link that opens the phone's own map has no host.
        string[] hosts = ["www.openstreetmap.org", "www.google.com", "maps.apple.com", "waze.com", ""];

        var page = await Anyone.PageAsync(Waterfall);

        var links = page.QuerySelectorAll(".getting-there .directions a").Select(link => link.GetAttribute("href"));
        Assert.Equal(hosts, links.Select(link => new Uri(link).Host));
        Assert.All(links, link => Assert.Contains("42.6297,23.2544", link));
    }

    [Fact]
    public async Task Search_engines_get_their_data()
    {
        var page = await Anyone.PageAsync(Waterfall);

        var data = JsonNode.Parse(page.Text(StructuredData));
        Assert.Equal(TestSite.PublicUrl + Waterfall, page.Attribute("link[rel=canonical]", "href"));
        Assert.Equal("TouristAttraction", (string?)data["@type"]);
        Assert.Equal(42.6297, (double)data["geo"]["latitude"]);
    }

    [Fact]
    public async Task Link_previews_get_their_data()
    {
        var page = await Anyone.PageAsync(Waterfall);

        Assert.Equal("Боянски водопад", page.Attribute("meta[property='og:title']", "content"));
        Assert.EndsWith("w_1200/v1/one.jpg", page.Attribute("meta[property='og:image']", "content"));
    }

    [Fact]
    public async Task Markup_stays_text_on_a_place_s_page()
    {
        var shortLink = await Anyone.GetAsync("/places/6").ExpectAsync(HttpStatusCode.MovedPermanently);

        var page = await Anyone.PageAsync(shortLink.Header("Location"));

        Assert.Equal(Sites.Markup, page.Text("h1"));
        Assert.Equal(Sites.Markup, (string?)JsonNode.Parse(page.Text(StructuredData))["name"]);
        Assert.Empty(page.QuerySelectorAll("main script, main b, .prose a"));
    }

    [Theory]
    [InlineData("/places/1")]
    [InlineData("/places/1/an-old-title")]
    [InlineData("/place/MQ==")]
    [InlineData("/place/MQ%3D%3D")]
    [InlineData("/place/MQ")]
    public async Task A_short_or_old_link_redirects_for_good(string path)
    {
        var answer = await Anyone.GetAsync(path);

        Assert.Equal(Waterfall, answer.Expect(HttpStatusCode.MovedPermanently).Header("Location"));
    }

    [Theory]
    [InlineData("/places/7")]
    [InlineData("/api/v1/places/7")]
    [InlineData("/place/Nw==")]
    [InlineData("/place/OTk5")]
    [InlineData("/place/!!")]
    [InlineData("/api/v1/places/abc")]
    public async Task A_hidden_or_unknown_place_is_not_found(string path)
    {
        var answer = await Anyone.GetAsync(path);

        answer.Expect(HttpStatusCode.NotFound);
    }

    [Fact]
    public async Task Each_place_has_a_drawn_cover_of_its_own()
    {
        var feed = await Anyone.PageAsync("/");

        var drawings = new HashSet<string>();
        foreach (var image in feed.QuerySelectorAll(".cover img:not(.photo)"))
        {
            var svg = await Anyone.TextAsync(image.GetAttribute("src"));
            drawings.Add(XDocument.Parse(svg).ToString());
        }

        Assert.Equal(7, drawings.Count);
    }
}

using System.Xml.Linq;

namespace Unpopular.Tests.Places;

public sealed class PlacePageTests
{
    private const string Waterfall = "/places/1/boyanski-vodopad";

    [Fact]
    public async Task The_api_gives_every_field()
    {
        var expected = JsonNode.Parse(
            """
            {
              "id": 1, "url": "https://unpopular.test/places/1/boyanski-vodopad", "title": "Боянски водопад",
              "description": "Първи абзац.\n\nВижте https://example.org/път?a=1&b=2. Край.",
              "city": "София", "province": "София-град", "latitude": 42.6297, "longitude": 23.2544,
              "category": "nature", "price": "free", "access": "moderate", "danger": "low",
              "photos": [
                { "id": "link-1-1", "url": "https://res.cloudinary.com/demo/image/upload/v1/one.jpg", "width": null, "height": null, "caption": "", "credit": "" },
                { "id": "link-1-2", "url": "https://res.cloudinary.com/demo/image/upload/v1/two.jpg", "width": null, "height": null, "caption": "", "credit": "" }
              ],
              "likes": 0, "views": 12, "author": null, "createdAt": "2021-12-31T22:30:00Z", "version": 1,"isFragile":false
            }
            """
        )!;
        // A site of its own, where no other test adds a view.
        await using var site = await Sites.WithAsync(Dump.Of(Sites.SamplePlaces[0]));
        var answer = await site.Anyone.GetAsync("/api/v1/places/1", ("Host", "forged.example"));
        Assert.Equal(expected.ToJsonString(), answer.Json.ToJsonString());
    }

    [Fact]
    public async Task The_page_tells_the_whole_place()
    {
        var page = await (await Sites.Sample).Anyone.PageAsync(Waterfall);
        Assert.Equal("Боянски водопад", page.Text("h1"));
        Assert.Equal(["София", "Sofia City"], page.Texts(".whereabouts a"));
        Assert.Equal(["Free", "Moderate access", "Low danger"], page.Texts(".labels dd"));
        Assert.Equal(["Първи абзац.", "Вижте https://example.org/път?a=1&b=2. Край."], page.Texts(".prose p"));
        Assert.Equal(
            "https://example.org/%D0%BF%D1%8A%D1%82?a=1&b=2",
            page.Attribute(".prose a[rel~=nofollow]", "href")
        );
        // Half past midnight in Sofia.
        Assert.Equal("1 January 2022", page.Text("time"));
        Assert.Equal(2, page.QuerySelectorAll(".gallery-photos a").Length);
        Assert.Equal(
            ["Kъщата с ягодите", Sites.Markup, "Дяволският мост", "Остров Света Анастасия"],
            page.Texts(".nearby h3")
        );

        var directions = page.QuerySelectorAll(".getting-there .directions a")
            .Select(link => link.GetAttribute("href")!)
            .ToList();
        Assert.Equal(
            ["www.openstreetmap.org", "www.google.com", "maps.apple.com", "waze.com", ""],
            directions.Select(link => new Uri(link).Host)
        );
        Assert.All(directions, link => Assert.Contains("42.6297,23.2544", link));
    }

    [Fact]
    public async Task Search_engines_and_link_previews_get_their_data()
    {
        var page = await (await Sites.Sample).Anyone.PageAsync(Waterfall);
        var data = JsonNode.Parse(page.Text("script[type='application/ld+json']"))!;
        Assert.Equal(TestSite.PublicUrl + Waterfall, page.Attribute("link[rel=canonical]", "href"));
        Assert.Equal("Боянски водопад", page.Attribute("meta[property='og:title']", "content"));
        Assert.EndsWith("w_1200/v1/one.jpg", page.Attribute("meta[property='og:image']", "content"));
        Assert.Equal(("TouristAttraction", 42.6297), ((string?)data["@type"], (double)data["geo"]!["latitude"]!));
    }

    [Fact]
    public async Task Markup_stays_text()
    {
        var visitor = (await Sites.Sample).Anyone;
        var page = await visitor.PageAsync((await visitor.GetAsync("/places/6")).Header("Location")!);
        Assert.Equal(Sites.Markup, page.Text("h1"));
        Assert.Equal(Sites.Markup, (string?)JsonNode.Parse(page.Text("script[type='application/ld+json']"))!["name"]);
        Assert.Empty(page.QuerySelectorAll("main script, main b, .prose a"));
        Assert.Equal(
            Sites.Markup,
            (await visitor.PageAsync($"/?q={Uri.EscapeDataString(Sites.Markup)}")).Attribute("#q", "value")
        );
    }

    [Theory]
    [InlineData("/places/1")]
    [InlineData("/places/1/an-old-title")]
    [InlineData("/place/MQ==")]
    [InlineData("/place/MQ%3D%3D")]
    [InlineData("/place/MQ")]
    public async Task Short_and_old_links_redirect_for_good(string path) =>
        Assert.Equal(
            Waterfall,
            (await (await Sites.Sample).Anyone.GetAsync(path))
                .Expect(HttpStatusCode.MovedPermanently)
                .Header("Location")
        );

    [Fact]
    public async Task The_real_dump_s_old_links_lead_to_the_same_places() =>
        Assert.EndsWith(
            "/tsvetarskiyat-magazin-na-oborishte",
            (await (await Sites.Original).Anyone.GetAsync("/place/NTQ="))
                .Expect(HttpStatusCode.MovedPermanently)
                .Header("Location")
        );

    [Theory]
    [InlineData("/places/7")]
    [InlineData("/api/v1/places/7")]
    [InlineData("/place/Nw==")]
    [InlineData("/place/OTk5")]
    [InlineData("/place/!!")]
    [InlineData("/api/v1/places/abc")]
    public async Task Hidden_and_unknown_places_are_not_found(string path) =>
        Assert.Equal(HttpStatusCode.NotFound, (await (await Sites.Sample).Anyone.GetAsync(path)).Status);

    [Fact]
    public async Task Robots_lead_to_a_sitemap_of_every_public_page()
    {
        var visitor = (await Sites.Sample).Anyone;
        Assert.Contains($"Sitemap: {TestSite.PublicUrl}/sitemap.xml", (await visitor.GetAsync("/robots.txt")).Text);
        var urls = XDocument
            .Parse((await visitor.GetAsync("/sitemap.xml")).Text)
            .Root!.Elements()
            .Select(url => url.Value)
            .ToList();
        Assert.Equal(37 + 2 + 7, urls.Count);
        foreach (var url in urls)
            Assert.Equal(url, (await visitor.PageAsync(url)).Attribute("link[rel=canonical]", "href"));
    }

    [Fact]
    public async Task The_atom_feed_lists_the_newest_first()
    {
        var visitor = (await Sites.Sample).Anyone;
        var link = (await visitor.PageAsync("/")).Attribute("link[type='application/atom+xml']", "href")!;
        XNamespace atom = "http://www.w3.org/2005/Atom";
        var titles = XDocument
            .Parse((await visitor.GetAsync(link)).Text)
            .Descendants(atom + "entry")
            .Select(entry => entry.Element(atom + "title")!.Value);
        Assert.Equal((await visitor.JsonAsync("/api/v1/places?sort=newest")).Titles(), titles);
    }

    [Fact]
    public async Task Each_place_has_a_drawn_cover_of_its_own()
    {
        var visitor = (await Sites.Sample).Anyone;
        var covers = new List<string>();
        foreach (var image in (await visitor.PageAsync("/")).QuerySelectorAll(".cover img:not(.photo)"))
            covers.Add(XDocument.Parse((await visitor.GetAsync(image.GetAttribute("src")!)).Text).ToString());
        Assert.Equal(7, covers.Distinct().Count());
    }
}

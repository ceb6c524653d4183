using System.Xml.Linq;

namespace Unpopular.Tests.Places;

public sealed class SyndicationTests : SampleSiteTest
{
    private static readonly XNamespace Atom = "http://www.w3.org/2005/Atom";

    [Fact]
    public async Task Robots_are_led_to_the_sitemap()
    {
        var robots = await Anyone.TextAsync("/robots.txt");

        Assert.Contains($"Sitemap: {TestSite.PublicUrl}/sitemap.xml", robots);
    }

    [Fact]
    public async Task The_sitemap_names_every_public_page_by_its_canonical_address()
    {
        const int Topics = 60;
        const int FixedPages = 5;
        const int PublicPlaces = 7;

        var sitemap = XDocument.Parse(await Anyone.TextAsync("/sitemap.xml"));

        var urls = sitemap.Root.Elements().Select(url => url.Value).ToList();
        Assert.Equal(Topics + FixedPages + PublicPlaces, urls.Count);
        foreach (var url in urls)
        {
            var page = await Anyone.PageAsync(url);
            Assert.Equal(url, page.Attribute("link[rel=canonical]", "href"));
        }
    }

    [Fact]
    public async Task The_atom_feed_lists_the_newest_first()
    {
        var home = await Anyone.PageAsync("/");
        var link = home.Attribute("link[type='application/atom+xml']", "href");

        var feed = XDocument.Parse(await Anyone.TextAsync(link));

        var titles = feed.Descendants(Atom + "entry").Select(entry => entry.Element(Atom + "title").Value);
        Assert.Equal(await Anyone.TitlesAsync("/api/v1/places?sort=newest"), titles);
    }
}

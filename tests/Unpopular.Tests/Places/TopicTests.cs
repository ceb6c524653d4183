namespace Unpopular.Tests.Places;

/// <summary>The pages of provinces and categories.</summary>
public sealed class TopicTests : SampleSiteTest
{
    [Fact]
    public async Task Each_topic_has_a_page_that_the_sitemap_names()
    {
        const int Provinces = 28;
        const int Categories = 6;
        const int Kinds = 26;
        var index = await Anyone.PageAsync("/provinces");
        var sitemap = await Anyone.TextAsync("/sitemap.xml");

        // A mountain has no page of its own, and leads to the feed.
        var links = index.QuerySelectorAll(".topics a:not([href^='/?'])");

        Assert.Equal(Provinces + Categories + Kinds, links.Length);
        foreach (var link in links)
        {
            var page = await Anyone.PageAsync(link.GetAttribute("href"));
            Assert.Contains($"<loc>{page.Attribute("link[rel=canonical]", "href")}</loc>", sitemap);
        }
    }

    [Fact]
    public async Task A_province_s_page_shows_its_places()
    {
        var page = await Anyone.PageAsync("/provinces/kardzhali");

        Assert.Equal(["Дяволският мост"], page.Texts(".card h3"));
    }

    [Fact]
    public async Task A_province_s_name_leads_to_its_page()
    {
        var answer = await Anyone.GetAsync("/provinces/Варна");

        Assert.Equal("/provinces/varna", answer.Header("Location"));
    }

    [Fact]
    public async Task A_province_is_no_category()
    {
        var answer = await Anyone.GetAsync("/categories/varna");

        answer.Expect(HttpStatusCode.NotFound);
    }
}

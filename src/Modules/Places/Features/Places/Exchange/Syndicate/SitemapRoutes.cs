using System.Xml.Linq;
using Marten;
using Microsoft.AspNetCore.Routing;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Exchange.Syndicate;

/// <summary>Tells search engines which pages to read.</summary>
internal static class SitemapRoutes
{
    // A sitemap may hold only 50,000 addresses, so a large site has several parts. Each covers a fixed range of ids,
    // so that no place moves between them.
    private const int IdsPerPart = 10_000;

    // This part also lists the pages that are not places.
    private const int FirstPart = 0;

    private const string MediaType = "application/xml";

    private static readonly XNamespace Sitemap = "http://www.sitemaps.org/schemas/sitemap/0.9";

    public static void Map(IEndpointRouteBuilder routes)
    {
        routes.MapRead("/robots.txt", Robots);
        routes.MapRead("/sitemap.xml", IndexAsync);
        routes.MapRead("/sitemap-{part:int:min(0)}.xml", PartAsync);
    }

    // Filters combine without end, and the sitemap already leads to every place.
    private static string Robots(PublicAddress address) =>
        $"""
            User-agent: *
            Disallow: /?
            Disallow: /map?
            Disallow: /weekend?
            Disallow: /export
            Disallow: /surprise
            Disallow: /api/

            Sitemap: {address.Of("/sitemap.xml")}

            """;

    /// <summary>Lists the parts. A site that has only one gives that part itself.</summary>
    private static async Task<IResult> IndexAsync(
        IQuerySession session,
        PublicAddress address,
        Region region,
        CancellationToken cancellation
    )
    {
        var laterParts = await session.LaterRangesAsync(IdsPerPart, cancellation);
        if (laterParts.Count == 0)
            return await PartAsync(FirstPart, session, address, region, cancellation);

        var urls = laterParts.Prepend(FirstPart).Select(part => address.Of($"/sitemap-{part}.xml"));
        return Document(root: "sitemapindex", entry: "sitemap", urls);
    }

    private static async Task<IResult> PartAsync(
        int part,
        IQuerySession session,
        PublicAddress address,
        Region region,
        CancellationToken cancellation
    )
    {
        var paths = await session.PathsInRangeAsync(part, IdsPerPart, cancellation);
        if (part == FirstPart)
            paths.InsertRange(0, ["/", "/map", "/weekend", "/along", .. Topics.PathsIn(region)]);
        if (paths.Count == 0)
            return TypedResults.NotFound();

        return Document(root: "urlset", entry: "url", paths.Select(address.Of));
    }

    private static IResult Document(string root, string entry, IEnumerable<string> urls)
    {
        var entries = urls.Select(url => new XElement(Sitemap + entry, new XElement(Sitemap + "loc", url)));
        return XmlAnswer.Of(new XElement(Sitemap + root, entries), MediaType);
    }
}

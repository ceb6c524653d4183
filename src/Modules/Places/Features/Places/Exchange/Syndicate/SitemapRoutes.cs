using System.Xml.Linq;
using Marten;
using Microsoft.AspNetCore.Routing;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Exchange.Syndicate;

internal static class SitemapRoutes
{
    /// <summary>A sitemap may hold 50,000 addresses. Each part covers a fixed range of ids, so no place moves between parts.</summary>
    internal const int IdsPerPart = 10_000;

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

    private static async Task<IResult> IndexAsync(
        IQuerySession session,
        PublicAddress address,
        Region region,
        CancellationToken cancellation
    )
    {
        var parts = await session.LaterRangesAsync(IdsPerPart, cancellation);
        return parts.Count == 0
            ? await PartAsync(0, session, address, region, cancellation)
            : Document("sitemapindex", "sitemap", parts.Prepend(0).Select(part => address.Of($"/sitemap-{part}.xml")));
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
        if (part == 0)
            paths.InsertRange(0, ["/", "/map", "/weekend", "/along", .. Topics.PathsIn(region)]);
        return paths.Count == 0 ? TypedResults.NotFound() : Document("urlset", "url", paths.Select(address.Of));
    }

    private static IResult Document(string root, string entry, IEnumerable<string> urls) =>
        Xml.Document(
            new(Sitemap + root, urls.Select(url => new XElement(Sitemap + entry, new XElement(Sitemap + "loc", url)))),
            "application/xml"
        );
}

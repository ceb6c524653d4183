using System.Xml.Linq;
using Microsoft.AspNetCore.Routing;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Exchange.Syndicate;

/// <summary>Serves the newest places as an Atom feed, with their positions in GeoRSS.</summary>
internal static class AtomRoute
{
    public const string Path = "/feed.atom";

    private const int MostEntries = 50;
    private const int LongestSummary = 500;

    private static readonly XNamespace Atom = "http://www.w3.org/2005/Atom";
    private static readonly XNamespace GeoRss = "http://www.georss.org/georss";

    public static string Title => T("Нови места в Непопулярно", "New places on Unpopular");

    public static void Map(IEndpointRouteBuilder routes) => routes.MapRead(Path, FeedAsync);

    private static async Task<IResult> FeedAsync(
        PlaceLister lister,
        PublicAddress address,
        CancellationToken cancellation
    )
    {
        var query = new ListPlaces(new PlaceFilter(), Sort.Newest, MostEntries);
        var newest = await lister.ListCardsAsync(query, cancellation);
        return XmlAnswer.Of(Feed(newest.Items, address), "application/atom+xml");
    }

    private static XElement Feed(IReadOnlyList<PlaceCard> places, PublicAddress address)
    {
        // Atom demands a date even of an empty feed.
        var updatedAt = places.Count > 0 ? places[0].CreatedAt : DateTimeOffset.UnixEpoch;
        return new XElement(
            Atom + "feed",
            new XAttribute(XNamespace.Xmlns + "georss", GeoRss),
            new XElement(Atom + "id", address.Of(Path)),
            new XElement(Atom + "title", Title),
            new XElement(Atom + "updated", updatedAt.UtcDateTime),
            new XElement(Atom + "author", new XElement(Atom + "name", SiteName)),
            Link("self", address.Of(Path)),
            Link("alternate", address.Of("/")),
            places.Select(place => Entry(place, address))
        );
    }

    private static XElement Entry(PlaceCard place, PublicAddress address)
    {
        // The id has no slug, so that a new title does not make a new entry.
        var id = address.Of($"/places/{place.Id}");
        var point = $"{Degrees.Format(place.Position.Latitude)} {Degrees.Format(place.Position.Longitude)}";
        return new XElement(
            Atom + "entry",
            new XElement(Atom + "id", id),
            new XElement(Atom + "title", place.Title),
            new XElement(Atom + "published", place.CreatedAt.UtcDateTime),
            new XElement(Atom + "updated", place.ChangedAt.UtcDateTime),
            Link("alternate", address.Of(place.Path)),
            CategoryElement(place.Category),
            new XElement(Atom + "summary", RichText.Teaser(place.Opening, LongestSummary)),
            new XElement(GeoRss + "point", point)
        );
    }

    private static XElement CategoryElement(Category category) =>
        new(
            Atom + "category",
            new XAttribute("term", category.ToWireName()),
            new XAttribute("label", category.Label())
        );

    private static XElement Link(string relation, string url) =>
        new(Atom + "link", new XAttribute("rel", relation), new XAttribute("href", url));
}

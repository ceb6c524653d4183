using System.Xml.Linq;
using Microsoft.AspNetCore.Routing;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Exchange.Syndicate;

internal static class AtomRoute
{
    public const string Path = "/feed.atom";

    private static readonly XNamespace Atom = "http://www.w3.org/2005/Atom";
    private static readonly XNamespace GeoRss = "http://www.georss.org/georss";

    public static string Title => T("Нови места в Непопулярно", "New places on Unpopular");

    public static void Map(IEndpointRouteBuilder routes) => routes.MapRead(Path, FeedAsync);

    private static async Task<IResult> FeedAsync(
        PlaceLister lists,
        PublicAddress address,
        CancellationToken cancellation
    )
    {
        var newest = await lists.ListCardsAsync(new(new(), Sort.Newest, Limit: 50), cancellation);
        var places = newest.Items;
        var feed = new XElement(
            Atom + "feed",
            new XAttribute(XNamespace.Xmlns + "georss", GeoRss),
            new XElement(Atom + "id", address.Of(Path)),
            new XElement(Atom + "title", Title),
            new XElement(
                Atom + "updated",
                (places.Count > 0 ? places[0].CreatedAt : DateTimeOffset.UnixEpoch).UtcDateTime
            ),
            new XElement(Atom + "author", new XElement(Atom + "name", SiteName)),
            Link("self", address.Of(Path)),
            Link("alternate", address.Of("/")),
            places.Select(place => Entry(place, address))
        );
        return Xml.Document(feed, "application/atom+xml");
    }

    private static XElement Entry(PlaceCard place, PublicAddress address) =>
        new(
            Atom + "entry",
            // Without the slug, so that a new title does not make a new entry.
            new XElement(Atom + "id", address.Of($"/places/{place.Id}")),
            new XElement(Atom + "title", place.Title),
            new XElement(Atom + "published", place.CreatedAt.UtcDateTime),
            new XElement(Atom + "updated", place.ChangedAt.UtcDateTime),
            Link("alternate", address.Of(place.Path)),
            new XElement(
                Atom + "category",
                new XAttribute("term", place.Category.ToWireName()),
                new XAttribute("label", place.Category.Label())
            ),
            new XElement(Atom + "summary", RichText.Teaser(place.Opening, 500)),
            new XElement(GeoRss + "point", place.Position.ToString().Replace(',', ' '))
        );

    private static XElement Link(string relation, string url) =>
        new(Atom + "link", new XAttribute("rel", relation), new XAttribute("href", url));
}

using System.Xml.Linq;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Formats;

/// <summary>A waypoint for each place, then a track for each shape. GPX has no areas, so one becomes the track around it.</summary>
internal static class GpxText
{
    /// <summary>Marks a track that is only its waypoint's shape, and so no place of its own.</summary>
    public const string OfWaypoint = "ofWaypoint";

    private static readonly XNamespace Ours = "urn:unpopular:gpx:1";

    public static async IAsyncEnumerable<string> Write(
        string title,
        IAsyncEnumerable<AuthoredPlace> places,
        IAsyncEnumerable<AuthoredPlace> shaped,
        PublicAddress address
    )
    {
        // Each element is written apart, without a namespace, and so takes on that of the root.
        yield return $"""{Xml.Declaration}<gpx xmlns="http://www.topografix.com/GPX/1/1" version="1.1" creator="Unpopular">""";
        yield return Xml.Line(new("metadata", new XElement("name", title)));
        await foreach (var (place, _) in places)
            yield return Xml.Line(Waypoint(place.Details, address.Of(place.Path)));
        await foreach (var (place, _) in shaped.Where(found => found.Place.Details.Shape is not null))
            yield return Xml.Line(Track(place.Details));
        yield return "</gpx>\n";
    }

    private static XElement Waypoint(PlaceDetails details, string url) =>
        Point(
            "wpt",
            details.Position,
            new XElement("name", details.Title),
            new XElement("desc", details.Description),
            new XElement("link", new XAttribute("href", url)),
            new XElement("type", details.Category.ToWireName()),
            Extensions(PlaceLabels.Of(details).Append(("geometry", details.Shape)))
        );

    private static XElement Track(PlaceDetails details) =>
        new(
            "trk",
            new XElement("name", details.Title),
            Extensions([(OfWaypoint, "true")]),
            Outline
                .Lines(details.Geometry)
                .Select(line => new XElement("trkseg", Outline.Points(line).Select(at => Point("trkpt", at))))
        );

    private static XElement Extensions(IEnumerable<(string Name, string? Value)> fields) =>
        new(
            "extensions",
            new XAttribute(XNamespace.Xmlns + "unpopular", Ours),
            fields.Where(field => field.Value is not null).Select(field => new XElement(Ours + field.Name, field.Value))
        );

    private static XElement Point(string name, Position at, params object[] content) =>
        new(
            name,
            new XAttribute("lat", Degrees.Exact(at.Latitude)),
            new XAttribute("lon", Degrees.Exact(at.Longitude)),
            content
        );
}

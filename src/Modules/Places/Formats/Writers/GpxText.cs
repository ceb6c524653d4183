using System.Xml.Linq;
using NetTopologySuite.Geometries;
using Unpopular.SharedKernel.Settings;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.Formats;

/// <summary>
/// Writes a waypoint for each place, and then a track for each shape. GPX has no areas, so an area becomes the track
/// around it.
/// </summary>
internal static class GpxText
{
    public const string MediaType = "application/gpx+xml";

    /// <summary>Marks a track that is only its waypoint's shape, and so no place of its own.</summary>
    public const string OfWaypoint = "ofWaypoint";

    // Each element is written apart, without a namespace, and so takes on that of this root.
    private const string Root = """<gpx xmlns="http://www.topografix.com/GPX/1/1" version="1.1" creator="Unpopular">""";

    private static readonly XNamespace Ours = "urn:unpopular:gpx:1";

    /// <param name="shaped">GPX wants all waypoints before any track, so places with a shape are read again.</param>
    public static async IAsyncEnumerable<string> Write(
        string title,
        IAsyncEnumerable<AuthoredPlace> places,
        IAsyncEnumerable<AuthoredPlace> shaped,
        PublicAddress address
    )
    {
        yield return Xml.Declaration + Root;
        yield return Xml.Line(new XElement("metadata", new XElement("name", title)));

        await foreach (var (place, _) in places)
            yield return Xml.Line(Waypoint(place.Details, address.Of(place.Path)));

        await foreach (var (place, _) in shaped)
        {
            if (place.Details.Shape is not null)
                yield return Xml.Line(Track(place.Details));
        }

        yield return "</gpx>\n";
    }

    private static XElement Waypoint(PlaceDetails details, string url)
    {
        var waypoint = PointElement("wpt", details.Position);
        var fields = ExtraField
            .AllOf(details)
            .Append(ExtraField.KindOf(details))
            .Append(new ExtraField("geometry", details.Shape));
        waypoint.Add(
            new XElement("name", details.Title),
            new XElement("desc", details.Description),
            new XElement("link", new XAttribute("href", url)),
            new XElement("type", details.Category.ToWireName()),
            Extensions(fields)
        );
        return waypoint;
    }

    private static XElement Track(PlaceDetails details)
    {
        var mark = Extensions([new ExtraField(OfWaypoint, "true")]);
        var segments = Outline.Lines(details.Geometry).Select(Segment);
        return new XElement("trk", new XElement("name", details.Title), mark, segments);
    }

    private static XElement Segment(Geometry line) =>
        new("trkseg", Outline.Points(line).Select(position => PointElement("trkpt", position)));

    private static XElement Extensions(IEnumerable<ExtraField> fields)
    {
        var elements = fields
            .Where(field => field.Value is not null)
            .Select(field => new XElement(Ours + field.Name, field.Value));
        return new XElement("extensions", new XAttribute(XNamespace.Xmlns + "unpopular", Ours), elements);
    }

    private static XElement PointElement(string name, Position position) =>
        new(
            name,
            new XAttribute("lat", Degrees.Exact(position.Latitude)),
            new XAttribute("lon", Degrees.Exact(position.Longitude))
        );
}

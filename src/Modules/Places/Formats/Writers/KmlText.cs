using System.Net;
using System.Xml.Linq;
using NetTopologySuite.Geometries;
using Unpopular.SharedKernel.Settings;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.Formats;

/// <summary>Writes a placemark for each place. It holds the point, or the point and then the shape.</summary>
internal static class KmlText
{
    public const string MediaType = "application/vnd.google-earth.kml+xml";

    private const string Root = """<kml xmlns="http://www.opengis.net/kml/2.2"><Document>""";

    public static async IAsyncEnumerable<string> Write(
        string title,
        IAsyncEnumerable<AuthoredPlace> places,
        PublicAddress address
    )
    {
        yield return Xml.Declaration + Root + Xml.Line(new XElement("name", title));
        await foreach (var (place, _) in places)
            yield return Xml.Line(Placemark(place.Details, address.Of(place.Path)));
        yield return "</Document></kml>\n";
    }

    private static XElement Placemark(PlaceDetails details, string url) =>
        new(
            "Placemark",
            new XElement("name", details.Title),
            Description(details.Description),
            ExtendedData(details, url),
            PointAndShape(details)
        );

    // Map apps read a description as HTML.
    private static XElement Description(string text)
    {
        var html = WebUtility.HtmlEncode(text).Replace("\n", "<br>", StringComparison.Ordinal);
        return new XElement("description", html);
    }

    private static XElement ExtendedData(PlaceDetails details, string url)
    {
        var fields = ExtraField.AllOf(details).Append(ExtraField.KindOf(details)).Append(new ExtraField("url", url));
        return new XElement("ExtendedData", fields.Where(field => field.Value is not null).Select(Data));
    }

    private static XElement Data(ExtraField field) =>
        new("Data", new XAttribute("name", field.Name), new XElement("value", field.Value));

    private static XElement PointAndShape(PlaceDetails details)
    {
        var point = WithCoordinates("Point", [details.Position]);
        return details.Shape is null ? point : new XElement("MultiGeometry", point, Shape(details.Geometry));
    }

    private static XElement Shape(Geometry shape) =>
        shape switch
        {
            GeometryCollection parts => new XElement("MultiGeometry", parts.Geometries.Select(Shape)),
            Polygon area => Area(area),
            _ => WithCoordinates(shape.GeometryType, Outline.Points(shape)),
        };

    private static XElement Area(Polygon area)
    {
        var shell = new XElement("outerBoundaryIs", Ring(area.Shell));
        var holes = area.Holes.Select(hole => new XElement("innerBoundaryIs", Ring(hole)));
        return new XElement("Polygon", shell, holes);
    }

    private static XElement Ring(LinearRing ring) => WithCoordinates("LinearRing", Outline.Points(ring));

    private static XElement WithCoordinates(string name, IEnumerable<Position> points)
    {
        var pairs = points.Select(point => $"{Degrees.Exact(point.Longitude)},{Degrees.Exact(point.Latitude)}");
        return new XElement(name, new XElement("coordinates", string.Join(' ', pairs)));
    }
}

using System.Net;
using System.Xml.Linq;
using NetTopologySuite.Geometries;
using Unpopular.SharedKernel.Settings;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.Formats;

/// <summary>A placemark for each place: its point, or its point and then its shape.</summary>
internal static class KmlText
{
    public static async IAsyncEnumerable<string> Write(
        string title,
        IAsyncEnumerable<AuthoredPlace> places,
        PublicAddress address
    )
    {
        yield return $"""{Xml.Declaration}<kml xmlns="http://www.opengis.net/kml/2.2"><Document>{Xml.Line(new("name", title))}""";
        await foreach (var (place, _) in places)
            yield return Xml.Line(Placemark(place.Details, address.Of(place.Path)));
        yield return "</Document></kml>\n";
    }

    private static XElement Placemark(PlaceDetails details, string url)
    {
        var point = Line("Point", [details.Position]);
        return new(
            "Placemark",
            new XElement("name", details.Title),
            // Map apps read a description as HTML.
            new XElement(
                "description",
                WebUtility.HtmlEncode(details.Description).Replace("\n", "<br>", StringComparison.Ordinal)
            ),
            new XElement(
                "ExtendedData",
                PlaceLabels
                    .Of(details)
                    .Append((Name: "url", Value: url))
                    .Where(field => field.Value is not null)
                    .Select(field => new XElement(
                        "Data",
                        new XAttribute("name", field.Name),
                        new XElement("value", field.Value)
                    ))
            ),
            details.Shape is null ? point : new XElement("MultiGeometry", point, Shape(details.Geometry))
        );
    }

    private static XElement Shape(Geometry shape) =>
        shape switch
        {
            GeometryCollection parts => new("MultiGeometry", parts.Geometries.Select(Shape)),
            Polygon area => new(
                "Polygon",
                area.Holes.Prepend(area.Shell)
                    .Select(
                        (ring, index) =>
                            new XElement(
                                index == 0 ? "outerBoundaryIs" : "innerBoundaryIs",
                                Line("LinearRing", Outline.Points(ring))
                            )
                    )
            ),
            _ => Line(shape.GeometryType, Outline.Points(shape)),
        };

    private static XElement Line(string name, IEnumerable<Position> points) =>
        new(
            name,
            new XElement(
                "coordinates",
                string.Join(' ', points.Select(at => $"{Degrees.Exact(at.Longitude)},{Degrees.Exact(at.Latitude)}"))
            )
        );
}

using System.Xml.Linq;
using NetTopologySuite.Geometries;

namespace Unpopular.Places.Formats;

/// <summary>Reads a placemark of KML.</summary>
internal static class KmlPlace
{
    /// <exception cref="FormatException">Its geometry is broken.</exception>
    public static void Fill(RawPlace place, XElement placemark)
    {
        place.Add(Column.Title, placemark.Element("name")?.Value);
        place.Add(Column.Description, DescriptionOf(placemark));
        place.HasAddress = placemark.Element("address") is not null;
        FillGeometry(place, placemark);
        FillExtendedData(place, placemark);
    }

    private static string? DescriptionOf(XElement placemark)
    {
        if (placemark.Element("description") is not { } description)
            return null;

        // The HTML may be escaped, or stand there as elements.
        var html = description.HasElements ? string.Concat(description.Nodes()) : description.Value;
        return HtmlText.ToPlain(html);
    }

    private static void FillGeometry(RawPlace place, XElement placemark)
    {
        place.Geometry = KmlGeometry.In(placemark).FirstOrDefault();

        // A point and then a shape are one place with its pin, as our own export writes it.
        if (place.Geometry is GeometryCollection { Geometries: [Point pin, var shape] } && shape is not Point)
        {
            place.Geometry = shape;
            place.Add(Column.Latitude, Degrees.Exact(pin.Y));
            place.Add(Column.Longitude, Degrees.Exact(pin.X));
        }
    }

    private static void FillExtendedData(RawPlace place, XElement placemark)
    {
        var fields = placemark
            .Elements("ExtendedData")
            .Descendants()
            .Where(field => field.Name.LocalName is "Data" or "SimpleData");
        foreach (var field in fields)
        {
            var column = Columns.Find(field.Attribute("name")?.Value)?.Column;

            // My Maps keeps the columns of an imported table here, and their positions go stale when a pin is moved.
            var isPosition = column is Column.Latitude or Column.Longitude or Column.Geometry;
            if (isPosition && place.Geometry is not null)
                continue;

            place.Add(column, field.Element("value")?.Value ?? field.Value);
        }
    }
}

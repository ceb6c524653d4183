using System.Xml.Linq;
using NetTopologySuite.Geometries;

namespace Unpopular.Places.Formats;

/// <summary>A waypoint, a route or a track.</summary>
internal static class GpxPlace
{
    /// <exception cref="FormatException">A point has no position.</exception>
    public static void Fill(RawPlace place, XElement element)
    {
        place.Add(Column.Title, element.Element("name")?.Value);
        place.Add(Column.Description, element.Element("desc")?.Value);
        place.Add(
            Column.Description,
            element.Element("cmt")?.Value is var comment && comment != element.Element("name")?.Value ? comment : null
        );
        foreach (var field in element.Elements("extensions").Elements())
            place.Add(Columns.Find(field.Name.LocalName)?.Column, field.Value);
        place.Add(Column.Category, element.Element("type")?.Value);

        if (element.Name == "wpt")
        {
            place.Add(Column.Latitude, (string?)element.Attribute("lat"));
            place.Add(Column.Longitude, (string?)element.Attribute("lon"));
            return;
        }

        // A pause in a recording may leave a segment of one point.
        var segments = element
            .Elements("trkseg")
            .Append(element)
            .Select(segment =>
                CoordinateArrays.RemoveRepeatedPoints([
                    .. segment.Elements().Where(point => point.Name.LocalName is "trkpt" or "rtept").Select(ReadPoint),
                ])
            )
            .ToList();
        List<Geometry> lines =
        [
            .. segments.Where(points => points.Length > 1).Select(points => new LineString(points)),
        ];
        place.Geometry =
            lines.Count > 0
                ? GeometryFactory.Default.BuildGeometry(lines)
                : segments.SelectMany(points => points).Select(point => new Point(point)).FirstOrDefault();
    }

    private static Coordinate ReadPoint(XElement point) =>
        KmlPlace.ReadCoordinate((string?)point.Attribute("lon"), (string?)point.Attribute("lat"));
}

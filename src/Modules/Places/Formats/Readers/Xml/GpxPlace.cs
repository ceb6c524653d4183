using System.Xml.Linq;
using NetTopologySuite.Geometries;

namespace Unpopular.Places.Formats;

/// <summary>Reads a waypoint, a route or a track of GPX.</summary>
internal static class GpxPlace
{
    /// <exception cref="FormatException">A point has no position.</exception>
    public static void Fill(RawPlace place, XElement element)
    {
        FillTexts(place, element);

        if (element.Name == "wpt")
        {
            place.Add(Column.Latitude, element.Attribute("lat")?.Value);
            place.Add(Column.Longitude, element.Attribute("lon")?.Value);
        }
        else
        {
            place.Geometry = GeometryOf(element);
        }
    }

    private static void FillTexts(RawPlace place, XElement element)
    {
        var name = element.Element("name")?.Value;
        place.Add(Column.Title, name);
        place.Add(Column.Description, element.Element("desc")?.Value);

        var comment = element.Element("cmt")?.Value;
        if (comment != name)
            place.Add(Column.Description, comment);

        foreach (var field in element.Elements("extensions").Elements())
            place.Add(Columns.Find(field.Name.LocalName)?.Column, field.Value);
        place.Add(Column.Category, element.Element("type")?.Value);
    }

    private static Geometry? GeometryOf(XElement routeOrTrack)
    {
        // A track keeps its points in segments, and a route holds them itself.
        var segments = routeOrTrack.Elements("trkseg").Append(routeOrTrack).Select(PointsIn).ToList();

        // A pause in a recording may leave a segment of one point, which makes no line.
        var longSegments = segments.Where(points => points.Length > 1);
        List<Geometry> lines = [.. longSegments.Select(points => new LineString(points))];
        if (lines.Count > 0)
            return GeometryFactory.Default.BuildGeometry(lines);

        var firstPoint = segments.SelectMany(points => points).FirstOrDefault();
        return firstPoint is null ? null : new Point(firstPoint);
    }

    private static Coordinate[] PointsIn(XElement segment)
    {
        var points = segment
            .Elements()
            .Where(point => point.Name.LocalName is "trkpt" or "rtept")
            .Select(point => XmlCoordinate.Read(point.Attribute("lon")?.Value, point.Attribute("lat")?.Value));
        return CoordinateArrays.RemoveRepeatedPoints([.. points]);
    }
}

using System.Text.RegularExpressions;
using System.Xml.Linq;
using NetTopologySuite.Geometries;

namespace Unpopular.Places.Formats;

/// <summary>Reads the geometries of KML. One without coordinates is passed over.</summary>
internal static partial class KmlGeometry
{
    // One vertex over the limit is enough for the shape to be refused later.
    private const int MostReadVertices = GeoJson.MostVertices + 1;

    /// <exception cref="FormatException">A geometry is broken.</exception>
    public static IEnumerable<Geometry> In(XElement parent) => parent.Elements().Select(Read).OfType<Geometry>();

    private static Geometry? Read(XElement element) =>
        element.Name.LocalName switch
        {
            "Point" => ReadPoint(element),
            "LineString" or "LinearRing" => LineThrough(CoordinatesIn(element)),
            "Track" => ReadTrack(element),
            "Polygon" => ReadPolygon(element),
            "MultiGeometry" or "MultiTrack" => ReadParts(element),
            _ => null,
        };

    private static Point? ReadPoint(XElement point)
    {
        var coordinates = CoordinatesIn(point);
        return coordinates.Length == 0 ? null : new Point(coordinates[0]);
    }

    private static Geometry? ReadTrack(XElement track)
    {
        var points = track
            .Elements("coord")
            .Select(point => point.Value.Split(' ', StringSplitOptions.RemoveEmptyEntries))
            .Where(numbers => numbers.Length > 1)
            .Select(numbers => XmlCoordinate.Read(longitude: numbers[0], latitude: numbers[1]));
        return LineThrough([.. points]);
    }

    private static Polygon? ReadPolygon(XElement polygon)
    {
        var boundaries = polygon.Elements("outerBoundaryIs").Concat(polygon.Elements("innerBoundaryIs"));
        var rings = boundaries.Elements("LinearRing").Select(ReadRing).ToArray();
        return rings.Length == 0 ? null : new Polygon(shell: rings[0], holes: rings[1..]);
    }

    // A ring must end where it starts, and one that an app left open is closed here.
    private static LinearRing ReadRing(XElement ring)
    {
        const int FewestCorners = 3;
        var points = CoordinatesIn(ring);
        if (points.Length < FewestCorners)
            throw new FormatException(T("Площта има под три точки.", "The area has fewer than three points."));

        var isClosed = points.Length > FewestCorners && points[0].Equals2D(points[^1]);
        return isClosed ? new LinearRing(points) : new LinearRing([.. points, points[0].Copy()]);
    }

    private static Geometry? ReadParts(XElement collection)
    {
        var parts = In(collection).ToList();
        return parts.Count == 0 ? null : GeometryFactory.Default.BuildGeometry(parts);
    }

    private static Geometry? LineThrough(Coordinate[] points) =>
        points switch
        {
            [] => null,
            [var only] => new Point(only),
            _ => new LineString(points),
        };

    private static Coordinate[] CoordinatesIn(XElement geometry)
    {
        var text = geometry.Element("coordinates")?.Value ?? "";
        var vertices = Vertex().Matches(text).Take(MostReadVertices);
        return
        [
            .. vertices.Select(vertex => XmlCoordinate.Read(vertex.Groups["lon"].Value, vertex.Groups["lat"].Value)),
        ];
    }

    // This matches "longitude,latitude" with or without ",altitude", and bears spaces around the commas.
    [GeneratedRegex(@"(?<lon>[^\s,]+)(?:\s*,\s*(?<lat>[^\s,]+))?(?:\s*,[ ]?[^\s,]+(?![^\s]))?")]
    private static partial Regex Vertex();
}

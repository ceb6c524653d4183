using System.Net;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using NetTopologySuite.Geometries;

namespace Unpopular.Places.Formats;

/// <summary>A placemark.</summary>
internal static partial class KmlPlace
{
    /// <exception cref="FormatException">Its geometry is broken.</exception>
    public static void Fill(RawPlace place, XElement placemark)
    {
        place.Add(Column.Title, placemark.Element("name")?.Value);

        // The HTML may be escaped, or stand there as elements.
        if (placemark.Element("description") is { } html)
            place.Add(Column.Description, AsText(html.HasElements ? string.Concat(html.Nodes()) : html.Value));
        place.HasAddress = placemark.Element("address") is not null;

        place.Geometry = GeometriesIn(placemark).FirstOrDefault();
        if (place.Geometry is GeometryCollection { Geometries: [Point pin, not Point and var shape] })
        {
            place.Geometry = shape;
            place.Add(Column.Latitude, Degrees.Exact(pin.Y));
            place.Add(Column.Longitude, Degrees.Exact(pin.X));
        }

        // My Maps keeps the columns of an imported table here, whose positions go stale when a pin is moved.
        foreach (
            var field in placemark
                .Elements("ExtendedData")
                .Descendants()
                .Where(field => field.Name.LocalName is "Data" or "SimpleData")
        )
        {
            var column = Columns.Find((string?)field.Attribute("name"))?.Column;
            if (place.Geometry is null || column is not (Column.Latitude or Column.Longitude or Column.Geometry))
                place.Add(column, (field.Element("value") ?? field).Value);
        }
    }

    public static Coordinate ReadCoordinate(string? longitude, string? latitude) =>
        Degrees.Parse(longitude ?? "") is { } x
        && Degrees.Parse(latitude ?? "") is { } y
        && new Geography.Position(y, x).IsValid
            ? new(x, y)
            : throw new FormatException(
                T(
                    $"„{UserText.Shorten($"{longitude},{latitude}", 40)}“ не е дължина и ширина.",
                    $"“{UserText.Shorten($"{longitude},{latitude}", 40)}” is no longitude and latitude."
                )
            );

    public static string AsText(string html) =>
        WebUtility.HtmlDecode(Tag().Replace(LineEnd().Replace(Code().Replace(html, ""), "\n"), ""));

    private static IEnumerable<Geometry> GeometriesIn(XElement parent) =>
        parent
            .Elements()
            .Select(element =>
                element.Name.LocalName switch
                {
                    "Point" => CoordinatesIn(element) is [var at, ..] ? new Point(at) : null,
                    "LineString" or "LinearRing" => Line(CoordinatesIn(element)),
                    "Track" => Line([
                        .. element
                            .Elements("coord")
                            .Select(point => point.Value.Split(' ', StringSplitOptions.RemoveEmptyEntries))
                            .Where(parts => parts.Length > 1)
                            .Select(parts => ReadCoordinate(parts[0], parts[1])),
                    ]),
                    "Polygon" => element
                        .Elements("outerBoundaryIs")
                        .Concat(element.Elements("innerBoundaryIs"))
                        .Elements("LinearRing")
                        .Select(Ring)
                        .ToArray()
                        is [var shell, .. var holes]
                        ? new Polygon(shell, holes)
                        : null,
                    "MultiGeometry" or "MultiTrack" => GeometriesIn(element).ToList() is [_, ..] parts
                        ? GeometryFactory.Default.BuildGeometry(parts)
                        : null,
                    _ => (Geometry?)null,
                }
            )
            .OfType<Geometry>();

    private static Geometry? Line(Coordinate[] points) =>
        points switch
        {
            [] => null,
            [var only] => new Point(only),
            _ => new LineString(points),
        };

    private static LinearRing Ring(XElement ring) =>
        CoordinatesIn(ring) switch
        {
            { Length: >= 4 } points when points[0].Equals2D(points[^1]) => new(points),
            { Length: >= 3 } points => new([.. points, points[0].Copy()]),
            _ => throw new FormatException(T("Площта има под три точки.", "The area has fewer than three points.")),
        };

    private static Coordinate[] CoordinatesIn(XElement geometry) =>
        [
            .. Tuple()
                .Matches(geometry.Element("coordinates")?.Value ?? "")
                .Take(GeoJson.MostVertices + 1)
                .Select(tuple => ReadCoordinate(tuple.Groups["lon"].Value, tuple.Groups["lat"].Value)),
        ];

    [GeneratedRegex(@"(?<lon>[^\s,]+)(?:\s*,\s*(?<lat>[^\s,]+))?(?:\s*,[ ]?[^\s,]+(?![^\s]))?")]
    private static partial Regex Tuple();

    [GeneratedRegex(@"<(script|style)\b.*?(?:</\1>|$)", RegexOptions.IgnoreCase | RegexOptions.Singleline)]
    private static partial Regex Code();

    [GeneratedRegex(@"(?:<br\s*/?>|</(?:p|div|li|tr|h[1-6])>)\n?", RegexOptions.IgnoreCase)]
    private static partial Regex LineEnd();

    [GeneratedRegex("</?[A-Za-z][^<>]*>")]
    private static partial Regex Tag();
}

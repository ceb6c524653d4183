using System.Text.Json;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using NetTopologySuite.Index.Strtree;
using NetTopologySuite.IO.Converters;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.Formats;

/// <summary>Reads GeoJSON strictly, as RFC 7946 has it. The library's reader cannot say where a fault is.</summary>
internal static class GeoJson
{
    public const string MediaType = "application/geo+json";
    public const string SequenceMediaType = "application/geo+json-seq";
    public const int MostMegabytes = 5;
    public const int MostVertices = 100_000;

    private const int MostOverlaps = 4_000_000;

    /// <summary>Either winding order is valid, and comes back as it was given.</summary>
    public static readonly JsonSerializerOptions Options = new()
    {
        Converters =
        {
            new GeoJsonConverterFactory(
                GeometryFactory.Default,
                writeGeometryBBox: false,
                GeoJsonConverterFactory.DefaultIdPropertyName,
                RingOrientationOption.DoNotModify
            ),
        },
    };

    public static string TooManyVertices =>
        T($"Позволени са до {Number(MostVertices)} точки.", $"At most {Number(MostVertices)} vertices are allowed.");

    public static string Write(Geometry geometry) => JsonSerializer.Serialize(geometry, Options);

    /// <summary>For text that <see cref="Write"/> made.</summary>
    public static Geometry Parse(string text) => JsonSerializer.Deserialize<Geometry>(text, Options)!;

    /// <exception cref="JsonFaultException">It is no geometry.</exception>
    public static Geometry ReadGeometry(JsonValueAt json)
    {
        var type = ReadType(
            json,
            "Point",
            "MultiPoint",
            "LineString",
            "MultiLineString",
            "Polygon",
            "MultiPolygon",
            "GeometryCollection"
        );
        if (type == "GeometryCollection")
            return new GeometryCollection([.. json["geometries"].Items().Select(ReadGeometry)]);

        var coordinates = json["coordinates"];
        return type switch
        {
            "Point" => new Point(ReadPosition(coordinates)),
            "MultiPoint" => new MultiPoint([
                .. coordinates.Items().Select(position => new Point(ReadPosition(position))),
            ]),
            "LineString" => ReadLine(coordinates),
            "MultiLineString" => new MultiLineString([.. coordinates.Items().Select(ReadLine)]),
            "Polygon" => ReadPolygon(coordinates),
            _ => new MultiPolygon([.. coordinates.Items().Select(ReadPolygon)]),
        };
    }

    /// <summary>Checks what all GeoJSON objects share.</summary>
    public static string ReadType(JsonValueAt json, params string[] allowed)
    {
        if (json["type"].Text is not { } type || !allowed.Contains(type))
            throw json["type"].Fault(T("Трябва да е ", "Must be ") + string.Join(T(" или ", " or "), allowed) + ".");
        if (
            json["bbox"] is { IsAbsent: false } box
            && box.Items().Select(side => side.Number()).ToList().Count is not (4 or 6)
        )
            throw box.Fault(T("Трябват 4 или 6 числа.", "Must have 4 or 6 numbers."));
        return type;
    }

    /// <summary>Why no place or query can have this geometry, or null.</summary>
    public static string? ProblemWith(Geometry geometry) =>
        geometry switch
        {
            { IsEmpty: true } => T("Геометрията е празна.", "The geometry is empty."),
            { NumPoints: > MostVertices } => TooManyVertices,
            { NumPoints: > 2_000 } when IsTangled(geometry) => T(
                "Очертанието е твърде заплетено. Опростете го.",
                "The outline is too tangled. Simplify it."
            ),
            not Point when new NetTopologySuite.Operation.Valid.IsValidOp(geometry).ValidationError is { } error => T(
                $"Очертанието пресича себе си или няма размер, при {new Position(error.Coordinate.Y, error.Coordinate.X).ToDisplay()} ({error.Message}).",
                $"The outline crosses itself, or has no size, at {new Position(error.Coordinate.Y, error.Coordinate.X).ToDisplay()} ({error.Message})."
            ),
            _ => null,
        };

    // Checking and relating a shape compares each pair of edges whose boxes overlap, which a star of long spikes makes billions.
    private static bool IsTangled(Geometry geometry)
    {
        var edges = LinearComponentExtracter
            .GetLines(geometry)
            .Select(line => line.Coordinates)
            .SelectMany(points => points.Zip(points.Skip(1), (a, b) => new Envelope(a, b)))
            .ToList();
        var (index, overlaps) = (new STRtree<Envelope>(), 0L);
        foreach (var edge in edges)
            index.Insert(edge, edge);
        return edges.Exists(edge => (overlaps += index.Query(edge).Count) > MostOverlaps);
    }

    private static Coordinate ReadPosition(JsonValueAt json) =>
        json.Items().Select(number => number.Number()).ToList() switch
        {
            [] or [_] => throw json.Fault(
                T("Позицията има дължина и ширина.", "A position needs a longitude and a latitude.")
            ),
            [var x, var y, ..] when !new Position(y, x).IsValid => throw json.Fault(
                T(
                    "Първо е дължината, от -180 до 180, а после ширината, от -90 до 90.",
                    "The longitude comes first, from -180 to 180, and then the latitude, from -90 to 90."
                )
            ),
            [var x, var y] => new(x, y),
            [var x, var y, var z, ..] => new CoordinateZ(x, y, z),
        };

    private static LineString ReadLine(JsonValueAt json) =>
        json.Items().Select(ReadPosition).ToArray() is { Length: >= 2 } points
            ? new(points)
            : throw json.Fault(T("Линията има поне две позиции.", "A line needs at least two positions."));

    private static Polygon ReadPolygon(JsonValueAt json) =>
        json.Items().Select(ReadRing).ToArray() is [var shell, .. var holes]
            ? new(shell, holes)
            : throw json.Fault(T("Полигонът има поне един контур.", "A polygon needs at least one ring."));

    private static LinearRing ReadRing(JsonValueAt json) =>
        json.Items().Select(ReadPosition).ToArray() switch
        {
            { Length: < 4 } => throw json.Fault(
                T("Контурът има поне четири позиции.", "A ring needs at least four positions.")
            ),
            var points when !points[0].Equals2D(points[^1]) => throw json.Fault(
                T(
                    "Контурът не е затворен: трябва да свършва, където започва.",
                    "The ring is not closed: it must end where it starts."
                )
            ),
            var points => new(points),
        };
}

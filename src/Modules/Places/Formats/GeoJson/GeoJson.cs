using System.Text.Json;
using NetTopologySuite.Geometries;
using NetTopologySuite.IO.Converters;
using NetTopologySuite.Operation.Valid;
using Position = Unpopular.Places.Geography.Position;

namespace Unpopular.Places.Formats;

/// <summary>
/// Reads and writes geometries. Input is checked against RFC 7946 by our own code, because the library's reader
/// cannot say where a fault is.
/// </summary>
internal static class GeoJson
{
    public const string MediaType = "application/geo+json";
    public const string SequenceMediaType = "application/geo+json-seq";
    public const int MostMegabytes = 5;
    public const int MostVertices = 100_000;

    /// <summary>In a sequence, this stands before each Feature.</summary>
    public const char RecordSeparator = '\u001e';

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

    private static readonly string[] GeometryTypes =
    [
        "Point",
        "MultiPoint",
        "LineString",
        "MultiLineString",
        "Polygon",
        "MultiPolygon",
        "GeometryCollection",
    ];

    public static string TooManyVertices =>
        T($"Позволени са до {Number(MostVertices)} точки.", $"At most {Number(MostVertices)} vertices are allowed.");

    public static string Write(Geometry geometry) => JsonSerializer.Serialize(geometry, Options);

    /// <summary>Checks nothing, so it is only for text that <see cref="Write"/> made.</summary>
    public static Geometry Parse(string text) => JsonSerializer.Deserialize<Geometry>(text, Options)!;

    /// <exception cref="JsonFaultException">It is no geometry.</exception>
    public static Geometry ReadGeometry(JsonValueAt json)
    {
        var type = ReadType(json, GeometryTypes);
        if (type == "GeometryCollection")
            return new GeometryCollection([.. json["geometries"].Items().Select(ReadGeometry)]);

        return GeoJsonCoordinates.Read(type, json["coordinates"]);
    }

    /// <summary>Checks the two members that all GeoJSON objects share, "type" and "bbox", and gives the type.</summary>
    /// <exception cref="JsonFaultException">One of them is wrong.</exception>
    public static string ReadType(JsonValueAt json, params string[] allowed)
    {
        if (json["type"].Text is not { } type || !allowed.Contains(type))
        {
            var choices = string.Join(T(" или ", " or "), allowed);
            throw json["type"].Fault(T($"Трябва да е {choices}.", $"Must be {choices}."));
        }

        // A box has two corners, each with or without a height.
        var box = json["bbox"];
        if (!box.IsAbsent && box.Numbers().Count is not (4 or 6))
            throw box.Fault(T("Трябват 4 или 6 числа.", "Must have 4 or 6 numbers."));

        return type;
    }

    /// <summary>Says why no place or query can have this geometry, and gives null for a good one.</summary>
    public static string? ProblemWith(Geometry geometry)
    {
        if (geometry.IsEmpty)
            return T("Геометрията е празна.", "The geometry is empty.");
        if (geometry is Point)
            return null;
        if (geometry.NumPoints > MostVertices)
            return TooManyVertices;
        if (Tangles.IsTangled(geometry))
            return T("Очертанието е твърде заплетено. Опростете го.", "The outline is too tangled. Simplify it.");

        var error = new IsValidOp(geometry).ValidationError;
        return error is null ? null : Describe(error);
    }

    private static string Describe(TopologyValidationError error)
    {
        var position = new Position(error.Coordinate.Y, error.Coordinate.X).ToDisplay();
        return T(
            $"Очертанието пресича себе си или няма размер, при {position} ({error.Message}).",
            $"The outline crosses itself, or has no size, at {position} ({error.Message})."
        );
    }
}

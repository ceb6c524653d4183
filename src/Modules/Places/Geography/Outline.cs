using System.Text.Json;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace Unpopular.Places.Geography;

/// <summary>A place's trail, area or any other geometry but a single point, kept as GeoJSON text.</summary>
internal static class Outline
{
    private const string Field = "shape";
    private const int MostDrawn = 2_000;

    /// <summary>Gives the text in its one spelling, so that equal shapes are equal.</summary>
    public static (string? Shape, FieldError? Error) Read(string? geoJson, Region region)
    {
        if (string.IsNullOrWhiteSpace(geoJson))
            return default;
        var problem = T(
            "Трябва да е линия или площ в GeoJSON, като LineString или Polygon.",
            "Must be a GeoJSON line or area, such as a LineString or Polygon."
        );
        try
        {
            var shape = new JsonValueAt(JsonElement.Parse(geoJson)).Read(GeoJson.ReadGeometry);
            if (shape is { IsRefused: false, Value: not Point })
                return Check(shape.Value, region);
            return (null, new(Field, $"{problem} {shape.Refusal?.Message}".Trim()));
        }
        catch (Exception e) when (e is JsonException or ArgumentException)
        {
            return (null, new(Field, problem));
        }
    }

    public static (string? Shape, FieldError? Error) Check(Geometry shape, Region region) =>
        GeoJson.ProblemWith(shape) is { } problem ? (null, new(Field, problem))
        : Points(shape).All(region.Contains) ? (GeoJson.Write(shape), null)
        : (
            null,
            new(
                Field,
                T($"Част от очертанието е извън {region.Name}.", $"Part of the outline lies outside {region.Name}.")
            )
        );

    public static IEnumerable<Position> Points(Geometry shape) =>
        shape.Coordinates.Select(point => new Position(point.Y, point.X));

    /// <summary>Where the pin of a geometry goes: at the start of a trail, and inside an area.</summary>
    public static Position PinOf(Geometry shape) =>
        Points(
                shape.Dimension == Dimension.Surface && shape.InteriorPoint is { IsEmpty: false } inside
                    ? inside
                    : shape
            )
            .First();

    /// <summary>Its lines, and the outer rings of its areas.</summary>
    public static IEnumerable<Geometry> Lines(Geometry shape) =>
        LineStringExtracter
            .GetLines(shape)
            .Concat(PolygonExtracter.GetPolygons(shape).Select(Geometry (area) => ((Polygon)area).Shell));

    /// <summary>Whether the form can show it for drawing on, and give it back with nothing lost.</summary>
    public static bool IsDrawable(string? shape) =>
        shape is null
        || GeoJson.Parse(shape) is (LineString or Polygon { NumInteriorRings: 0 }) and { NumPoints: <= MostDrawn };

    /// <summary>Such as "Trail, 1.2 km".</summary>
    public static string? Describe(string? shape)
    {
        if (shape is null)
            return null;
        var geometry = GeoJson.Parse(shape);
        var length = Labels.Distance(
            Lines(geometry)
                .Select(line => Points(line).ToList())
                .Sum(points => points.Zip(points.Skip(1), (a, b) => a.DistanceKm(b)).Sum())
        );
        return geometry.Dimension switch
        {
            Dimension.Surface => T($"Площ с обиколка {length}", $"Area, {length} around"),
            Dimension.Curve => T($"Пътека, {length}", $"Trail, {length}"),
            _ => Counted(geometry.NumPoints, T("точка", "point"), T("точки", "points")),
        };
    }
}

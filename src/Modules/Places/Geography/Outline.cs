using System.Text.Json;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;

namespace Unpopular.Places.Geography;

/// <summary>A place's trail, area or any other geometry but a single point, kept as GeoJSON text.</summary>
internal static class Outline
{
    private const string Field = "shape";
    private const int MostDrawnPoints = 2_000;

    private static string NotALineOrArea =>
        T(
            "Трябва да е линия или площ в GeoJSON, като LineString или Polygon.",
            "Must be a GeoJSON line or area, such as a LineString or Polygon."
        );

    /// <summary>Checks a shape and writes it anew, so that equal shapes have equal texts.</summary>
    public static Result<string> Read(string geoJson, Region region)
    {
        try
        {
            var json = new JsonValueAt(JsonElement.Parse(geoJson));
            var shape = json.Read(GeoJson.ReadGeometry);
            if (shape.IsRefused)
                return Refusal.Invalid(Field, $"{NotALineOrArea} {shape.Refusal.Message}".Trim());
            if (ProblemWith(shape.Value, region) is { } problem)
                return Refusal.Invalid(Field, problem);

            return GeoJson.Write(shape.Value);
        }
        catch (Exception exception) when (exception is JsonException or ArgumentException)
        {
            return Refusal.Invalid(Field, NotALineOrArea);
        }
    }

    public static IEnumerable<Position> Points(Geometry shape) =>
        shape.Coordinates.Select(point => new Position(point.Y, point.X));

    /// <summary>The pin of a geometry goes inside an area, and at the start of anything else.</summary>
    public static Position PinOf(Geometry shape)
    {
        if (shape.Dimension == Dimension.Surface && shape.InteriorPoint is { IsEmpty: false } inside)
            return Points(inside).First();

        return Points(shape).First();
    }

    /// <summary>Gives its lines, and the outer rings of its areas.</summary>
    public static IEnumerable<Geometry> Lines(Geometry shape)
    {
        var lines = LineStringExtracter.GetLines(shape);
        var outerRings = PolygonExtracter.GetPolygons(shape).Cast<Polygon>().Select(area => area.Shell);
        return lines.Concat(outerRings);
    }

    /// <summary>Tells whether the form can show it for drawing on, and give it back with nothing lost.</summary>
    public static bool IsDrawable(string? shape)
    {
        if (shape is null)
            return true;

        var geometry = GeoJson.Parse(shape);
        var isOneLine = geometry is LineString or Polygon { NumInteriorRings: 0 };
        return isOneLine && geometry.NumPoints <= MostDrawnPoints;
    }

    /// <summary>Gives words such as "Trail, 1.2 km".</summary>
    public static string? Describe(string? shape)
    {
        if (shape is null)
            return null;

        var geometry = GeoJson.Parse(shape);
        var length = Labels.Distance(Lines(geometry).Sum(LengthKm));
        return geometry.Dimension switch
        {
            Dimension.Surface => T($"Площ с обиколка {length}", $"Area, {length} around"),
            Dimension.Curve => T($"Пътека, {length}", $"Trail, {length}"),
            _ => Counted(geometry.NumPoints, T("точка", "point"), T("точки", "points")),
        };
    }

    private static string? ProblemWith(Geometry shape, Region region)
    {
        if (shape is Point)
            return NotALineOrArea;
        if (GeoJson.ProblemWith(shape) is { } problem)
            return problem;
        if (!Points(shape).All(region.Contains))
            return T($"Част от очертанието е извън {region.Name}.", $"Part of the outline lies outside {region.Name}.");

        return null;
    }

    private static double LengthKm(Geometry line)
    {
        var points = Points(line).ToList();
        var legs = points.Zip(points.Skip(1), (start, end) => start.DistanceKm(end));
        return legs.Sum();
    }
}

using System.Text.Json;
using NetTopologySuite.Geometries;

namespace Unpopular.Places.Geography;

/// <summary>A place's drawn trail or area, kept as the text of a GeoJSON LineString or Polygon.</summary>
internal static class Outline
{
    public const int MostPoints = 2_000;

    private const string Field = "shape";

    /// <summary>Gives the text in its one spelling, so that equal shapes are equal.</summary>
    public static (string? Shape, FieldError? Error) Read(string? geoJson, Region region)
    {
        if (string.IsNullOrWhiteSpace(geoJson)) return default;
        var shape = TryParse(geoJson);
        var problem = shape switch
        {
            not (LineString or Polygon) or { IsEmpty: true } => T("Трябва да е LineString или Polygon в GeoJSON.", "Must be a GeoJSON LineString or Polygon."),
            { NumPoints: > MostPoints } => T($"Позволени са до {Number(MostPoints)} точки.", $"At most {Number(MostPoints)} points are allowed."),
            { IsValid: false } => T("Очертанието пресича себе си или няма размер.", "The outline crosses itself, or has no size."),
            _ when !Points(shape).All(region.Contains) => T($"Част от очертанието е извън {region.Name}.", $"Part of the outline lies outside {region.Name}."),
            _ => null,
        };
        return problem is null ? (JsonSerializer.Serialize(shape, Area.GeoJson), null) : (null, new(Field, problem));
    }

    public static Geometry Parse(string shape) => JsonSerializer.Deserialize<Geometry>(shape, Area.GeoJson)!;

    public static IEnumerable<Position> Points(Geometry shape) => shape.Coordinates.Select(point => new Position(point.Y, point.X));

    /// <summary>Such as "Trail, 1.2 km".</summary>
    public static string? Describe(string? shape)
    {
        if (shape is null) return null;
        var geometry = Parse(shape);
        var points = Points((geometry as Polygon)?.Shell ?? geometry).ToList();
        var length = Labels.Distance(points.Zip(points.Skip(1), (a, b) => a.DistanceKm(b)).Sum());
        return geometry is Polygon ? T($"Площ с обиколка {length}", $"Area, {length} around") : T($"Пътека, {length}", $"Trail, {length}");
    }

    private static Geometry? TryParse(string geoJson)
    {
        try
        {
            return Parse(geoJson);
        }
        // The reader throws whatever it runs into.
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            return null;
        }
    }
}

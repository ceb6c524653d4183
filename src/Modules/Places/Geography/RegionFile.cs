using System.Text.Json;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Geography;

/// <summary>The GeoJSON file in which an operator draws a <see cref="Region"/> of their own.</summary>
internal static class RegionFile
{
    /// <summary>Throws for a file that cannot be used, so that the site does not start with it.</summary>
    public static List<Area> ReadAreas(string path)
    {
        try
        {
            var areas = AreasIn(File.ReadAllText(path));
            if (areas.Count == 0)
                throw Unusable(path, "It holds no polygon.");

            return areas;
        }
        catch (Exception exception) when (IsFaultOfTheFile(exception))
        {
            throw Unusable(path, exception.Message);
        }
    }

    private static List<Area> AreasIn(string json)
    {
        var polygons = ShapesIn(json).OfType<Geometry>().SelectMany(shape => PolygonExtracter.GetPolygons(shape));
        return [.. polygons.Where(polygon => !polygon.IsEmpty).Select(polygon => new Area(polygon))];
    }

    private static List<Geometry?> ShapesIn(string json)
    {
        var type = JsonSerializer.Deserialize<TypedObject>(json, Json.Options)?.Type;
        return type switch
        {
            "FeatureCollection" => [.. Parse<FeatureCollection>(json)!.Select(feature => feature.Geometry)],
            "Feature" => [Parse<IFeature>(json)?.Geometry],
            _ => [Parse<Geometry>(json)],
        };
    }

    private static TValue? Parse<TValue>(string json) => JsonSerializer.Deserialize<TValue>(json, GeoJson.Options);

    private static bool IsFaultOfTheFile(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or JsonException or ArgumentException;

    private static OperatorException Unusable(string path, string cause) =>
        OperatorException.BadSetting(
            SiteSettings.RegionKey,
            $"must be bulgaria, world or a GeoJSON file, and \"{path}\" is none of these. {cause}"
        );

    private sealed record TypedObject(string? Type);
}

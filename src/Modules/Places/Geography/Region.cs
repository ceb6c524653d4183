using System.Text.Json;
using Microsoft.Extensions.Configuration;
using NetTopologySuite.Features;
using NetTopologySuite.Geometries;
using NetTopologySuite.Geometries.Utilities;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Geography;

/// <summary>The part of the world that the site covers: Bulgaria, all of it, or the polygons of a GeoJSON file.</summary>
public sealed class Region
{
    internal static readonly Region Bulgaria = new(
        [.. Province.All.Select(province => province.Area)],
        new("България", "Bulgaria")
    );

    internal static readonly Region World = new([], new("света", "the world"));

    private Region(IReadOnlyList<Area> areas, Phrase name)
    {
        Areas = areas;
        Name = name;
        Bounds =
            areas.Count == 0 ? Bounds.World : areas.Select(area => area.Bounds).Aggregate((a, b) => a.Including(b));
    }

    internal IReadOnlyList<Area> Areas { get; }

    /// <summary>Fits after "in" and "outside".</summary>
    internal Phrase Name { get; }

    internal Bounds Bounds { get; }

    internal IReadOnlyList<Town> Towns => field ??= [.. Town.All.Where(town => Contains(town.Position))];

    internal static Region Read(IConfiguration configuration) =>
        SiteSettings.IsBulgaria(configuration) ? Bulgaria
        : configuration.Setting(SiteSettings.RegionKey) is { } path
        && !path.Equals("world", StringComparison.OrdinalIgnoreCase)
            ? FromFile(path)
        : World;

    internal bool Contains(Position position) =>
        position.IsValid
        && (
            Areas.Count == 0
            || Areas.Any(area => area.Contains(position))
            || Areas.Any(area => area.DistanceToBorderKm(position) <= Area.BorderToleranceKm)
        );

    internal FieldError? Check(Position position, string field) =>
        Contains(position)
            ? null
            : new(
                field,
                T(
                    $"Точката {position.ToDisplay()} е извън {Name}.",
                    $"The point {position.ToDisplay()} lies outside {Name}."
                )
            );

    private static Region FromFile(string path)
    {
        try
        {
            List<Area> areas =
            [
                .. ReadShapes(File.ReadAllText(path))
                    .OfType<Geometry>()
                    .SelectMany(shape => PolygonExtracter.GetPolygons(shape))
                    .Where(polygon => !polygon.IsEmpty)
                    .Select(polygon => new Area(polygon)),
            ];
            return areas.Count > 0
                ? new(areas, new("района на сайта", "the site's region"))
                : throw Unusable("It holds no polygon.");
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or JsonException or ArgumentException)
        {
            throw Unusable(e.Message);
        }

        OperatorException Unusable(string cause) =>
            OperatorException.BadSetting(
                SiteSettings.RegionKey,
                $"must be bulgaria, world or a GeoJSON file, and \"{path}\" is none of these. {cause}"
            );
    }

    private static IEnumerable<Geometry?> ReadShapes(string json) =>
        JsonSerializer.Deserialize<GeoJsonObject>(json, Json.Options)?.Type switch
        {
            "FeatureCollection" => JsonSerializer
                .Deserialize<FeatureCollection>(json, GeoJson.Options)!
                .Select(Geometry? (feature) => feature.Geometry),
            "Feature" => new[] { JsonSerializer.Deserialize<IFeature>(json, GeoJson.Options)?.Geometry },
            _ => [JsonSerializer.Deserialize<Geometry>(json, GeoJson.Options)],
        };

    private sealed record GeoJsonObject(string? Type);
}

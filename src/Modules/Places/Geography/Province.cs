using NetTopologySuite.Features;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Geography;

/// <summary>One of Bulgaria's 28 provinces. Its slug is what is stored.</summary>
internal sealed record Province(string Slug, Phrase Name, Area Area)
{
    public static readonly IReadOnlyList<Province> All =
    [
        .. EmbeddedFile
            .ReadJson<FeatureCollection>(typeof(PlacesModule), "provinces.geojson", GeoJson.Options)
            .Select(feature => new Province(
                (string)feature.Attributes["slug"],
                new((string)feature.Attributes["bulgarian"], (string)feature.Attributes["english"]),
                new(feature.Geometry)
            )),
    ];

    private static readonly Dictionary<string, Province> ByName = All.SelectMany(province =>
            new[] { province.Slug, province.Name.Bulgarian, province.Name.English }.Select(name => (name, province))
        )
        .DistinctBy(entry => entry.name, StringComparer.OrdinalIgnoreCase)
        .ToDictionary(entry => entry.name, entry => entry.province, StringComparer.OrdinalIgnoreCase);

    /// <summary>Its name where a town of the same name could be meant. The two around Sofia need no help.</summary>
    public string Title =>
        Slug.StartsWith("sofia", StringComparison.Ordinal) ? Name.ToString() : T($"Област {Name}", $"{Name} Province");

    /// <summary>By slug, or by name in either language.</summary>
    public static Province? Find(string? name) => name is null ? null : ByName.GetValueOrDefault(name);

    /// <summary>The province that holds the position, or the nearest one just across the border; null abroad.</summary>
    public static Province? At(Position position) =>
        All.FirstOrDefault(province => province.Area.Contains(position))
        ?? All.Select(province => (province, distance: province.Area.DistanceToBorderKm(position)))
            .Where(candidate => candidate.distance <= Area.BorderToleranceKm)
            .OrderBy(candidate => candidate.distance)
            .FirstOrDefault()
            .province;
}

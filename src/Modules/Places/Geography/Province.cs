using NetTopologySuite.Features;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Geography;

/// <summary>One of Bulgaria's 28 provinces. Its slug is what is stored.</summary>
internal sealed record Province(string Slug, Phrase Name, Area Area)
{
    public static readonly IReadOnlyList<Province> All = ReadAll();

    private static readonly Dictionary<string, Province> ByName = IndexByName();

    /// <summary>
    /// It tells the province from the town of the same name. The names of the two around Sofia do that already.
    /// </summary>
    public Phrase FullName => IsNamedAsProvince ? Name : new($"Област {Name.Bulgarian}", $"{Name.English} Province");

    public string Title => FullName.ToString();

    public bool IsNamedAsProvince => Slug.StartsWith("sofia", StringComparison.Ordinal);

    /// <summary>Its names as the <see cref="Gazetteer"/> spells them, the Bulgarian one first.</summary>
    public IReadOnlyList<string> Keys => field ??= [Gazetteer.KeyOf(Name.Bulgarian), Gazetteer.KeyOf(Name.English)];

    /// <summary>Finds a province by its slug, or by its name in either language.</summary>
    public static Province? Find(string? name) => name is null ? null : ByName.GetValueOrDefault(name);

    /// <summary>
    /// Gives the province that holds the position, or the nearest one for a position just across the border. It gives
    /// null for any other position abroad.
    /// </summary>
    public static Province? At(Position position)
    {
        var holding = All.FirstOrDefault(province => province.Area.Contains(position));
        if (holding is not null)
            return holding;

        var withinReach = All.Where(province => province.Area.IsNearBorder(position));
        return withinReach.MinBy(province => province.Area.DistanceToBorderKm(position));
    }

    private static List<Province> ReadAll()
    {
        var features = EmbeddedFile.ReadJson<FeatureCollection>(typeof(Province), "provinces.geojson", GeoJson.Options);
        return [.. features.Select(FromFeature)];
    }

    private static Province FromFeature(IFeature feature)
    {
        var attributes = feature.Attributes;
        var name = new Phrase((string)attributes["bulgarian"], (string)attributes["english"]);
        return new Province((string)attributes["slug"], name, new Area(feature.Geometry));
    }

    private static Dictionary<string, Province> IndexByName()
    {
        var byName = new Dictionary<string, Province>(StringComparer.OrdinalIgnoreCase);
        foreach (var province in All)
        {
            byName.TryAdd(province.Slug, province);
            byName.TryAdd(province.Name.Bulgarian, province);
            byName.TryAdd(province.Name.English, province);
        }

        return byName;
    }
}

using Microsoft.Extensions.Configuration;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Geography;

/// <summary>The part of the world that the site covers: Bulgaria, everywhere, or the polygons of a file.</summary>
public sealed class Region
{
    internal static readonly Region Bulgaria = new(
        [.. Province.All.Select(province => province.Area)],
        new Phrase("България", "Bulgaria")
    );

    internal static readonly Region World = new([], new Phrase("света", "the world"));

    private Region(IReadOnlyList<Area> areas, Phrase name)
    {
        Areas = areas;
        Name = name;
        Bounds = BoundsOf(areas);
    }

    /// <summary>The whole world has none.</summary>
    internal IReadOnlyList<Area> Areas { get; }

    /// <summary>It fits after the words "in" and "outside".</summary>
    internal Phrase Name { get; }

    internal Bounds Bounds { get; }

    internal IReadOnlyList<Town> Towns => field ??= [.. Town.All.Where(town => Contains(town.Position))];

    internal Gazetteer Gazetteer =>
        field ??= new Gazetteer(
            Towns,
            Landscape.All.Where(landscape => Contains(landscape.Centre)),
            [.. Province.All.Where(province => Contains(Outline.PinOf(province.Area.Shape)))]
        );

    internal static Region Read(IConfiguration configuration)
    {
        if (SiteSettings.IsBulgaria(configuration))
            return Bulgaria;

        var setting = configuration.Setting(SiteSettings.RegionKey);
        if (setting is null || setting.Equals("world", StringComparison.OrdinalIgnoreCase))
            return World;

        return new Region(RegionFile.ReadAreas(setting), new Phrase("района на сайта", "the site's region"));
    }

    internal bool Contains(Position position)
    {
        if (!position.IsValid)
            return false;
        if (Areas.Count == 0)
            return true;

        // Measuring to a border is far slower than looking inside, so it comes last.
        return Areas.Any(area => area.Contains(position)) || Areas.Any(area => area.IsNearBorder(position));
    }

    internal FieldError? Check(Position position, string field)
    {
        if (Contains(position))
            return null;

        var point = position.ToDisplay();
        return new FieldError(field, T($"Точката {point} е извън {Name}.", $"The point {point} lies outside {Name}."));
    }

    private static Bounds BoundsOf(IReadOnlyList<Area> areas)
    {
        if (areas.Count == 0)
            return Bounds.World;

        return areas.Select(area => area.Bounds).Aggregate((whole, next) => whole.Including(next));
    }
}

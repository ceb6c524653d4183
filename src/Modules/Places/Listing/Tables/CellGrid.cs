using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>The squares into which a web map is cut for clustering. Each level halves their side.</summary>
internal static class CellGrid
{
    /// <summary>The side of a square at level 0, which is 40 pixels of a map at zoom 0.</summary>
    public const double DegreesAtLevelZero = 56.25;

    /// <summary>Positions are summed as whole numbers, so that taking one away leaves no rounding error.</summary>
    public const double UnitsPerDegree = 1e7;

    /// <summary>The levels whose sums are stored. Those between are added up from the next finer one.</summary>
    public static readonly int[] Levels = [6, 8, 10, 12, 14];

    /// <summary>This is <see cref="Mercator.Y"/> for a row of the listing.</summary>
    public static Sql MercatorY => $"degrees(asinh(tand(greatest(least(lon_lat[1], 85.06), -85.06))))";

    public static double SideAt(int level) => DegreesAtLevelZero / Math.Pow(2, level);
}

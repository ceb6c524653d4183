using System.Security.Cryptography;
using System.Text;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>
/// Names the rules by which this release derives its tables. A site that used other rules is rebuilt.
/// </summary>
internal static class Derivation
{
    /// <summary>
    /// Raise it when a place would get another <see cref="ListingRow"/>, such as other search keys. A change of the
    /// facets' bits or of the map's grid is noticed without it.
    /// </summary>
    public const int Version = 2;

    private const int DigestBytes = 8;

    public static readonly string Stamp = $"{Version}-{DigestOfLayout()}";

    /// <summary>
    /// The condition that the facets and cells mean what this release takes them to mean. A query that finds it false
    /// reads the listing's own columns instead.
    /// </summary>
    public static Sql IsApplied => $"exists (select from places.derivation where stamp = {Stamp} and is_applied)";

    private static string DigestOfLayout()
    {
        var levels = string.Join(',', CellGrid.Levels);
        var grid = FormattableString.Invariant($"{CellGrid.DegreesAtLevelZero} {CellGrid.UnitsPerDegree} {levels}");
        var digest = SHA256.HashData(Encoding.UTF8.GetBytes($"{Facet.Layout.Meaning} {grid}"));
        return Convert.ToHexStringLower(digest, 0, DigestBytes);
    }
}

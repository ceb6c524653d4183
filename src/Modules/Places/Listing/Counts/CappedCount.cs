namespace Unpopular.Places.Listing;

/// <summary>A number of places, which is exact up to <see cref="Most"/>.</summary>
internal readonly record struct CappedCount(int Total, bool IsCapped)
{
    /// <summary>Counting stops here, because counting a million rows takes half a second.</summary>
    public const int Most = 10_000;

    /// <summary>A query reads one row more than it counts, to learn whether there are more.</summary>
    public const int RowsToRead = Most + 1;

    public static CappedCount Of(int rows) => new(Math.Min(rows, Most), IsCapped: rows > Most);
}

namespace Unpopular.Places.Formats;

/// <summary>One of the names by which a column is known.</summary>
/// <param name="Rank">When a file has several names of one column, the lowest rank wins.</param>
internal sealed record ColumnName(Column Column, int Rank)
{
    /// <summary>The surest name leaves no doubt, as "latitude" does beside "y".</summary>
    public bool IsSurest => Rank == 0;
}

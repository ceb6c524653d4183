namespace Unpopular.Places.Catalog;

/// <summary>Remembers where the links to a merged place lead, and what it said.</summary>
public sealed record MergedPlace(long Id, long IntoId)
{
    /// <summary>It is erased with the place that stays, and with its author's other content.</summary>
    public DroppedText? Dropped { get; init; }
}

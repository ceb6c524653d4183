namespace Unpopular.Places.Catalog;

/// <summary>Remembers where the links to a merged place lead.</summary>
public sealed record MergedPlace(long Id, long IntoId);

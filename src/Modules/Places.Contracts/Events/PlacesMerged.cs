namespace Unpopular.Places.Contracts;

/// <summary>A duplicate is gone, and what hung on it belongs to the other place.</summary>
public sealed record PlacesMerged(long FromId, long IntoId, Guid? IntoOwnerId);

namespace Unpopular.Places.Contracts;

/// <summary>A duplicate is gone, and whatever belonged to it now belongs to the other place.</summary>
public sealed record PlacesMerged(long FromId, long IntoId, Guid? IntoOwnerId);

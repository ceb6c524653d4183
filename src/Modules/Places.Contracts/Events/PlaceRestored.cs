namespace Unpopular.Places.Contracts;

/// <summary>A place is back from the bin, where it has heard of no change in its likes.</summary>
public sealed record PlaceRestored(long PlaceId);

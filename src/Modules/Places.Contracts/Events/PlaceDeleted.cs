namespace Unpopular.Places.Contracts;

/// <summary>A place is gone for good, and whatever other modules keep about it should go too.</summary>
public sealed record PlaceDeleted(long PlaceId);

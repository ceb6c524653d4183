namespace Unpopular.Places.Contracts;

public sealed record PlaceDeleted(long PlaceId);

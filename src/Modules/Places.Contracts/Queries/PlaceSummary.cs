namespace Unpopular.Places.Contracts;

public sealed record PlaceSummary(long Id, string Title, string Path, string? City, Guid? OwnerId);

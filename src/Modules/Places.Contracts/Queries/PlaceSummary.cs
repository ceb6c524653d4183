namespace Unpopular.Places.Contracts;

/// <summary>It holds enough of a place to name it and link to it.</summary>
/// <param name="Path">The address of its page.</param>
/// <param name="OwnerId">It is null for a place without an author.</param>
public sealed record PlaceSummary(long Id, string Title, string Path, string? City, Guid? OwnerId);

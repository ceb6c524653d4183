namespace Unpopular.Places.Catalog;

/// <summary>A photo that waits for its form to be saved.</summary>
/// <param name="TakenAt">The position in its GPS tags. It is forgotten when the photo joins a place.</param>
public sealed record Upload(string Id, Guid OwnerId, Photo Photo, Position? TakenAt, DateTimeOffset ExpiresAt);

namespace Unpopular.Places.Contracts;

/// <summary>A place is gone for good, and what other modules keep about it should go too.</summary>
/// <param name="Title">Members' notes and lists keep it, to say what they were about.</param>
public sealed record PlaceDeleted(long PlaceId, string? Title = null);

namespace Unpopular.Places.Contracts;

/// <summary>Places were added or changed. An import names many at once. It may be delivered twice.</summary>
public sealed record PlacesSaved(IReadOnlyList<long> PlaceIds);

namespace Unpopular.Places.Contracts;

/// <summary>It answers <see cref="GetPlaces"/>.</summary>
public sealed record FoundPlaces(IReadOnlyList<PlaceSummary> Places);

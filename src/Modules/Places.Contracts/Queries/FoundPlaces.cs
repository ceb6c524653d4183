namespace Unpopular.Places.Contracts;

public sealed record FoundPlaces(IReadOnlyList<PlaceSummary> Places);

namespace Unpopular.Places.Contracts;

public sealed record HiddenPlaces(IReadOnlyList<long> Ids);

namespace Unpopular.Places.Contracts;

/// <summary>The answer is <see cref="FoundPlaces"/>, which holds the public ones in the order of the ids.</summary>
public sealed record GetPlaces(IReadOnlyList<long> Ids);

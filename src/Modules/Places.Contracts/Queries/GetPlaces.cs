namespace Unpopular.Places.Contracts;

/// <summary>The answer is <see cref="FoundPlaces"/>: the public ones, in the order asked.</summary>
public sealed record GetPlaces(IReadOnlyList<long> Ids);

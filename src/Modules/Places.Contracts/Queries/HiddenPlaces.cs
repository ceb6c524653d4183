namespace Unpopular.Places.Contracts;

/// <summary>It answers <see cref="GetHiddenPlaces"/>.</summary>
public sealed record HiddenPlaces(IReadOnlyList<long> Ids);

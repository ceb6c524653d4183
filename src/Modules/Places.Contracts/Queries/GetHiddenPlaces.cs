namespace Unpopular.Places.Contracts;

/// <summary>The answer is <see cref="HiddenPlaces"/>.</summary>
public sealed record GetHiddenPlaces;

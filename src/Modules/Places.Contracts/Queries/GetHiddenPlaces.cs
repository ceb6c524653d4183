namespace Unpopular.Places.Contracts;

/// <summary>Asks which places the public may not see. The answer is <see cref="HiddenPlaces"/>.</summary>
public sealed record GetHiddenPlaces;

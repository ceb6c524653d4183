namespace Unpopular.Places.Contracts;

/// <summary>Asks about the places that wait for approval. The answer is <see cref="WaitingPlaces"/>.</summary>
public sealed record GetWaitingPlaces;

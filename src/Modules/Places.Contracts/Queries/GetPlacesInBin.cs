using Unpopular.Moderation.Contracts;

namespace Unpopular.Places.Contracts;

/// <summary>Asks for the places and photos that were deleted last. The answer is <see cref="FoundInBin"/>.</summary>
/// <param name="Most">How many of each kind to give at most.</param>
public sealed record GetPlacesInBin(int Most);

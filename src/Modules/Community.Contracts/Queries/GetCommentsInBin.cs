using Unpopular.Moderation.Contracts;

namespace Unpopular.Community.Contracts;

/// <summary>Asks for the comments that were deleted last. The answer is <see cref="FoundInBin"/>.</summary>
public sealed record GetCommentsInBin(int Most);

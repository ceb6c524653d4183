using Unpopular.Moderation.Contracts;

namespace Unpopular.Community.Contracts;

/// <summary>Counts comments and marks backwards from a moment. The answer is <see cref="FoundFigures"/>.</summary>
public sealed record GetActivityFigures(DateTimeOffset Now);

using Unpopular.Moderation.Contracts;

namespace Unpopular.Community.Contracts;

/// <summary>Asks for comments and replies. The answer is <see cref="FoundContent"/>.</summary>
public sealed record FindCommentContent(IReadOnlyList<Target> Targets);

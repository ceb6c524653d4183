using Unpopular.Moderation.Contracts;

namespace Unpopular.Accounts.Contracts;

/// <summary>Counts members backwards from a moment. The answer is <see cref="FoundFigures"/>.</summary>
public sealed record GetMemberFigures(DateTimeOffset Now);

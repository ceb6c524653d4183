using Unpopular.Moderation.Contracts;

namespace Unpopular.Accounts.Contracts;

/// <summary>
/// Asks how many members there are, and how many joined lately. The answer is <see cref="FoundFigures"/>.
/// </summary>
public sealed record GetMemberFigures(DateTimeOffset Now);

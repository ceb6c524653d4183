using Unpopular.Moderation.Contracts;

namespace Unpopular.Accounts.Contracts;

/// <summary>Asks for profiles, by id or by name. The answer is <see cref="FoundContent"/>.</summary>
public sealed record FindProfileContent(IReadOnlyList<Target> Targets);

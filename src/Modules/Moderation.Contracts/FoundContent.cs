namespace Unpopular.Moderation.Contracts;

/// <summary>A module's answer about its content, hidden content included.</summary>
/// <param name="ByTarget">The keys are the targets as they were asked for. Those that are gone are left out.</param>
public sealed record FoundContent(IReadOnlyDictionary<Target, Content> ByTarget);

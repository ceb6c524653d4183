namespace Unpopular.Moderation.Contracts;

/// <summary>A module's answer about what it holds in the bin.</summary>
public sealed record FoundInBin(IReadOnlyList<BinnedTarget> Items);

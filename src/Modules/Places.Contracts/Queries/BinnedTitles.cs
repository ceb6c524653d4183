namespace Unpopular.Places.Contracts;

/// <summary>It answers <see cref="GetBinnedTitles"/>.</summary>
public sealed record BinnedTitles(IReadOnlyDictionary<long, string> ById);

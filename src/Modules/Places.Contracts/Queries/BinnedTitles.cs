namespace Unpopular.Places.Contracts;

/// <summary>It answers <see cref="GetBinnedTitles"/>.</summary>
/// <param name="ById">The title of a place that was hidden is empty, since it may be why it was hidden.</param>
public sealed record BinnedTitles(IReadOnlyDictionary<long, string> ById);

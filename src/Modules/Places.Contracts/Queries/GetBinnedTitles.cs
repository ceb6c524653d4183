namespace Unpopular.Places.Contracts;

/// <summary>Asks which of these places wait in the bin. The answer is <see cref="BinnedTitles"/>.</summary>
public sealed record GetBinnedTitles(IReadOnlyList<long> Ids);

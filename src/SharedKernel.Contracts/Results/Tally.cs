namespace Unpopular.SharedKernel.Results;

/// <summary>How many there are of something, in all and by when they came.</summary>
/// <param name="Days">The count for each of the last 30 spans of 24 hours, the oldest first.</param>
/// <param name="Months">The count for each of the last 12 months, the oldest first.</param>
public sealed record Tally(int Total, IReadOnlyList<int> Days, IReadOnlyList<int> Months);

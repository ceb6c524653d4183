namespace Unpopular.Places.Contribute.ReviewHistory;

/// <summary>A duplicate that was merged into the place.</summary>
/// <param name="Author">Null for a former member, and for a place that had none.</param>
/// <param name="Changes">What it said, as "after", against what the place says now, as "before".</param>
internal sealed record MergedJson(
    long Id,
    string Title,
    string? Author,
    DateTime At,
    IReadOnlyList<Difference> Changes
);

namespace Unpopular.Places.Contribute.ReviewHistory;

/// <param name="Author">Null for an import and for a former member.</param>
/// <param name="Changes">Against the version before.</param>
internal sealed record RevisionJson(
    int Version,
    ChangeKind Kind,
    string? Author,
    DateTime At,
    IReadOnlyList<Difference> Changes
);

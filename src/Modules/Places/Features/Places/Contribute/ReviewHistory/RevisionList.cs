namespace Unpopular.Places.Contribute.ReviewHistory;

/// <param name="Next">The value of before for the next page, or null on the last.</param>
internal sealed record RevisionList(IReadOnlyList<RevisionJson> Items, int? Next)
{
    /// <summary>The duplicates that were merged into the place, the latest first.</summary>
    public IReadOnlyList<MergedJson> Merged { get; init; } = [];
}

namespace Unpopular.Places.Listing;

/// <summary>One page of a list, as ids or as cards.</summary>
/// <param name="Next">The cursor of the next page, or null on the last.</param>
/// <param name="Search">The search as it was run, after any correcting and widening.</param>
internal sealed record PlaceList<TItem>(
    IReadOnlyList<TItem> Items,
    int Total,
    bool TotalIsCapped,
    string? Next,
    PlaceSearch? Search
);

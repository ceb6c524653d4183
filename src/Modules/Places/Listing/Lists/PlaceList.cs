namespace Unpopular.Places.Listing;

/// <summary>One page of a list, as ids or as cards.</summary>
/// <param name="Next">The cursor of the next page, or null on the last.</param>
/// <param name="IsCorrected">Nothing matched the text as it was typed, so these match similar words.</param>
internal sealed record PlaceList<TItem>(
    IReadOnlyList<TItem> Items,
    int Total,
    bool TotalIsCapped,
    string? Next,
    bool IsCorrected
);

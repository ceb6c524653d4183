namespace Unpopular.Places.Contribute.SuggestEdit;

/// <param name="PlaceVersion">The place's latest, against which conflicts are shown.</param>
internal sealed record SuggestionJson(
    Guid Id,
    string Url,
    long PlaceId,
    string PlaceTitle,
    int PlaceVersion,
    string? Author,
    string Note,
    SuggestionStatus Status,
    DateTime CreatedAt,
    bool CanDecide,
    IReadOnlyList<Difference> Changes
);

namespace Unpopular.Places.Contribute.SuggestEdit;

/// <summary>The little that a page's list shows of a suggestion.</summary>
/// <param name="ChangedFields">The labels of the fields that it would change, between commas.</param>
/// <param name="Author">It is null for a former member.</param>
internal sealed record SuggestionRow(
    string Path,
    string PlaceTitle,
    string ChangedFields,
    string? Author,
    DateTime CreatedAt,
    SuggestionStatus Status,
    bool CanDecide
);

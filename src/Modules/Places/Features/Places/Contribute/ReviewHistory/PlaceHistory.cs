namespace Unpopular.Places.Contribute.ReviewHistory;

/// <summary>A place with one page of its versions.</summary>
internal sealed record PlaceHistory(Place Place, RevisionList Revisions);

namespace Unpopular.Places.Shared;

/// <summary>What a search that found nothing finds without one of its parts.</summary>
/// <param name="Without">The part, in the reader's words.</param>
/// <param name="Query">The query string of the search without it.</param>
internal sealed record WayOut(string Without, string Query, int Total, bool TotalIsCapped);

namespace Unpopular.Places.Browse.BrowseFeed;

/// <summary>How q was read.</summary>
/// <param name="Text">The words that remain beside the kinds and the locality, or null.</param>
/// <param name="Area">
/// A landscape, whose outline is approximate, or a province. It is named in Bulgarian, and several stand between
/// commas.
/// </param>
/// <param name="Corrected">What was searched for when q found nothing, or null. asTyped=true turns that off.</param>
internal sealed record UnderstoodJson(
    string? Text,
    IReadOnlyList<Kind> Kinds,
    NearJson? Near,
    string? Area,
    string? Corrected
)
{
    public static UnderstoodJson Of(PlaceSearch search)
    {
        var question = search.Question;
        var text = question.OtherWords.Length > 0 ? question.OtherWords : null;
        var near = question.Near is { } locality ? NearJson.Of(locality, search.RadiusKm) : null;
        var areas =
            question.Areas.Count > 0 ? string.Join(", ", question.Areas.Select(area => area.Label.Bulgarian)) : null;
        return new(text, question.Kinds, near, areas, search.Corrected);
    }
}

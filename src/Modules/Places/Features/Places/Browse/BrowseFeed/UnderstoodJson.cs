namespace Unpopular.Places.Browse.BrowseFeed;

/// <summary>How q was read.</summary>
/// <param name="Text">The words that remain beside the kinds and the locality, or null.</param>
/// <param name="Area">A landscape, whose outline is approximate, or a province. Its name is in Bulgarian.</param>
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
        var near = search.Origin is { } origin
            ? new NearJson(
                question.Where!.Town?.Name,
                Province.Find(question.Where.Town?.Province)?.Name.Bulgarian,
                origin.Latitude,
                origin.Longitude,
                search.RadiusKm
            )
            : null;
        var area = question.Where is { IsArea: true } where ? where.Label.Bulgarian : null;
        return new(
            question.OtherWords.Length > 0 ? question.OtherWords : null,
            question.Kinds,
            near,
            area,
            search.Corrected
        );
    }
}

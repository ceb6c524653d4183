using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>
/// Finds near places with a similar name. They are only a warning, since two places may share a title.
/// </summary>
internal static class Duplicates
{
    private const double NearKm = 2;
    private const int MostCompared = 200;
    private const int MostShown = 5;

    // A word of at least this many letters also matches with one slip in it.
    private const int LongWord = 6;

    public static async Task<List<PlaceCard>> FindDuplicatesAsync(
        this IQuerySession session,
        string title,
        Position position,
        CancellationToken cancellation
    )
    {
        var near = new Matches(new PlaceFilter { Near = position, RadiusKm = NearKm });
        var neighbours = await session.RowsAsync(
            $"""
            select id, title from places.listing
            where {near.Condition}
            order by {Matches.DistanceFrom(position)}
            limit {MostCompared}
            """,
            row => (Id: row.GetInt64(0), Title: row.GetString(1)),
            cancellation
        );

        var words = SearchTerm.Parse(title).ConvertAll(FormsOf);
        var similar = neighbours.Where(neighbour => AreSimilar(words, neighbour.Title)).Take(MostShown);
        var cards = await session.LoadCardsAsync([.. similar.Select(neighbour => neighbour.Id)], cancellation);
        return cards.ConvertAll(card => card.SeenFrom(position));
    }

    private static HashSet<string> FormsOf(SearchTerm word)
    {
        HashSet<string> forms = [.. word.Stems];
        if (word.Folded.Length is >= LongWord and <= Typos.LongestWord)
            forms.UnionWith(Typos.CorrectedStems(word.Folded));
        return forms;
    }

    // They must share more than half of the shorter title's words: "Къщата на Иван" is not "Къщата на Петър".
    private static bool AreSimilar(List<HashSet<string>> words, string otherTitle)
    {
        var otherWords = SearchTerm.Parse(otherTitle);
        var shared = otherWords.Count(other => words.Exists(forms => forms.Overlaps(other.Stems)));
        return shared > Math.Min(words.Count, otherWords.Count) / 2.0;
    }
}

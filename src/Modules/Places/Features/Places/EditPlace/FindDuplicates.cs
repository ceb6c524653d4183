using Marten;
using Unpopular.Places.BrowseFeed;
using Unpopular.Places.FilterPlaces;
using Unpopular.Places.Search;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.EditPlace;

/// <summary>Finds places that are near and have a similar name. They are only a warning, since two places may share a title.</summary>
internal static class FindDuplicatesHandler
{
    private const double NearKm = 2;
    private const int MostCompared = 200;
    private const int MostShown = 5;

    public static async Task<List<ListedPlace>> Handle(
        string title,
        Position position,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var matches = await Matches.OfAsync(new() { Near = position, RadiusKm = NearKm }, session, cancellation);
        var near = await session.RowsAsync(
            $"select id, title from places.listing where {matches.Condition} order by {Matches.DistanceFrom(position)} limit {MostCompared}",
            row => (Id: row.GetInt64(0), Title: row.GetString(1)),
            cancellation
        );

        // A long word also counts with one slip in it.
        var words = SearchTerm
            .Parse(title)
            .Select(term =>
                (term.Folded.Length is >= 6 and <= 24 ? Typos.CorrectedStems(term.Folded) : [])
                    .Union(term.Stems)
                    .ToHashSet()
            )
            .ToList();
        var places = await session.LoadPublicPlacesAsync(
            [.. near.Where(other => AreSimilar(words, other.Title)).Take(MostShown).Select(other => other.Id)],
            cancellation
        );
        return places.ConvertAll(place => ListedPlace.From(position, place));
    }

    // More than half of the shorter title's words: "Къщата на Иван" is not "Къщата на Петър".
    private static bool AreSimilar(List<HashSet<string>> words, string title)
    {
        var others = SearchTerm.Parse(title);
        return others.Count(other => words.Exists(stems => stems.Overlaps(other.Stems))) * 2
            > Math.Min(words.Count, others.Count);
    }
}

using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>Decides whether a search is taken as it was typed, or which of its words may hold a slip.</summary>
internal static class TypoCorrection
{
    // One slip turns a very short word into too many others, unless further words narrow it down.
    private const int ShortestAlone = 4;
    private const int ShortestAmongOthers = 3;

    /// <summary>Tries the text on all places, since a filter that leaves nothing is no sign of a typo.</summary>
    public static async Task<TextSearch> InterpretAsync(
        string text,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var typed = new TextSearch(SearchTerm.Parse(text));
        if (typed.Terms.Count == 0 || await FindsAnythingAsync(typed, session, cancellation))
            return typed;

        // It first doubts only the words that no place uses.
        var allCorrected = await WithCorrectionsAsync(typed.Terms, session, cancellation);
        var unknownCorrected = new List<SearchTerm>();
        foreach (var (term, corrected) in typed.Terms.Zip(allCorrected))
        {
            var isKnown = await FindsAnythingAsync(new TextSearch([term]), session, cancellation);
            unknownCorrected.Add(isKnown ? term : corrected);
        }

        var cautious = new TextSearch(unknownCorrected, IsCorrected: true);
        if (await FindsAnythingAsync(cautious, session, cancellation))
            return cautious;

        // It then doubts them all, since a slip can make another real word.
        return new TextSearch(allCorrected, IsCorrected: true);
    }

    // "materialized" keeps the index in use. Asked for one row, the planner would scan the table for an early hit.
    private static Task<bool> FindsAnythingAsync(
        TextSearch search,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        session.ValueAsync<bool>(
            $"""
            with found as materialized (select from places.listing where {search.Condition})
            select exists (table found)
            """,
            cancellation
        );

    /// <summary>Adds to each term the words one slip away that some place has used.</summary>
    private static async Task<List<SearchTerm>> WithCorrectionsAsync(
        IReadOnlyList<SearchTerm> terms,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var shortest = terms.Count > 1 ? ShortestAmongOthers : ShortestAlone;
        var candidates = terms.Select(term => CandidatesFor(term.Folded, shortest)).ToList();

        string[] wanted = [.. candidates.SelectMany(stems => stems)];
        var known = await session.ColumnAsync<string>(
            $"select stem from places.words where stem = any({wanted})",
            cancellation
        );
        return [.. terms.Zip(candidates, (term, stems) => WithStems(term, known.Where(stems.Contains)))];
    }

    private static HashSet<string> CandidatesFor(string word, int shortest)
    {
        if (word.Length < shortest || word.Length > Typos.LongestWord || word.Any(char.IsDigit))
            return [];
        return [.. Typos.CorrectedStems(word)];
    }

    private static SearchTerm WithStems(SearchTerm term, IEnumerable<string> more) =>
        term with
        {
            Stems = [.. term.Stems.Union(more)],
        };
}

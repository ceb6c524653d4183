using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Search;

/// <summary>A search text, turned into conditions on the listing.</summary>
/// <param name="IsCorrected">Nothing matched as typed, so words one slip away count too.</param>
internal sealed record TextSearch(IReadOnlyList<SearchTerm> Terms, bool IsCorrected = false)
{
    /// <summary>The subquery hides the words from the planner, which would match a common one against every row.</summary>
    public Sql Condition => Terms.Count == 0 ? (Sql)$"false" : $"all_keys @@ (select {AllTerms}::tsquery)";

    /// <summary>For walking a sort's index, where the planner should know that the words are common.</summary>
    public Sql WhileWalking => Terms.Count == 0 ? (Sql)$"false" : $"all_keys @@ {AllTerms}::tsquery";

    private string AllTerms => string.Join('&', Terms.Select(term => term.WordOrBeginning));

    /// <summary>
    /// Reads the text against all places and not the filtered ones: a filter that leaves nothing is no sign of a typo.
    /// </summary>
    public static async Task<TextSearch> InterpretAsync(
        string text,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var typed = new TextSearch(SearchTerm.Parse(text));
        if (typed.Terms.Count == 0 || await FindsAnything(typed))
            return typed;

        // First doubt only the words that no place uses; then all, since a slip can make another real word.
        var corrected = await WithCorrectionsAsync(typed.Terms, session, cancellation);
        var unknownCorrected = new List<SearchTerm>();
        foreach (var (term, correction) in typed.Terms.Zip(corrected))
            unknownCorrected.Add(await FindsAnything(new([term])) ? term : correction);

        var cautious = new TextSearch(unknownCorrected, IsCorrected: true);
        return await FindsAnything(cautious) ? cautious : new(corrected, IsCorrected: true);

        // Materialized to keep the index in use: asked for one row, the planner would scan the table hoping for an early hit.
        Task<bool> FindsAnything(TextSearch search) =>
            session.ValueAsync<bool>(
                $"with found as materialized (select from places.listing where {search.Condition}) select exists (table found)",
                cancellation
            );
    }

    /// <summary>
    /// Splits the matches by relevance, best first: the whole words in the title; the same with the last word
    /// unfinished; some word in the title; the rest. Each match is in exactly one tier.
    /// </summary>
    public List<Sql> Tiers()
    {
        if (Terms.Count == 0)
            return [];
        List<Sql> inTitle =
        [
            .. new[]
            {
                string.Join('&', Terms.Select(term => term.WholeWord)),
                AllTerms,
                string.Join('|', Terms.Select(term => term.WordOrBeginning)),
            }
                .Distinct()
                .Select(query => (Sql)$"title_keys @@ {query}::tsquery"),
        ];
        return
        [
            inTitle[0],
            .. inTitle.Zip(inTitle.Skip(1), (better, tier) => (Sql)$"{tier} and not {better}"),
            $"not {inTitle[^1]}",
        ];
    }

    private static async Task<List<SearchTerm>> WithCorrectionsAsync(
        IReadOnlyList<SearchTerm> terms,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        // One slip turns a very short word into too many others, unless further words narrow it down.
        var shortest = terms.Count > 1 ? 3 : 4;
        var candidates = terms
            .Select(term =>
                term.Folded.Length < shortest || term.Folded.Length > 24 || term.Folded.Any(char.IsDigit)
                    ? []
                    : Typos.CorrectedStems(term.Folded).ToHashSet()
            )
            .ToList();

        string[] wanted = [.. candidates.SelectMany(stems => stems)];
        var known = await session.ColumnAsync<string>(
            $"select stem from places.words where stem = any({wanted})",
            cancellation
        );
        return
        [
            .. terms.Zip(candidates, (term, stems) =>
                term with
                {
                    Stems = [.. term.Stems.Union(known.Where(stems.Contains))],
                }
            ),
        ];
    }
}

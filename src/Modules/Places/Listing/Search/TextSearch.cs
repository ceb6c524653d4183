using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>A search text, turned into conditions on the listing.</summary>
/// <param name="IsCorrected">Nothing matched as typed, so words one slip away count too.</param>
internal sealed record TextSearch(IReadOnlyList<SearchTerm> Terms, bool IsCorrected = false)
{
    /// <summary>
    /// The subquery hides the words from the planner, which would match a common one against every row.
    /// </summary>
    public Sql Condition => Terms.Count == 0 ? (Sql)$"false" : $"all_keys @@ (select {AllTerms}::tsquery)";

    /// <summary>This is for walking a sort's index, where the planner should know that the words are common.</summary>
    public Sql WhileWalking => Terms.Count == 0 ? (Sql)$"false" : $"all_keys @@ {AllTerms}::tsquery";

    private string AllWholeWords => string.Join('&', Terms.Select(term => term.WholeWord));

    private string AllTerms => string.Join('&', Terms.Select(term => term.WordOrBeginning));

    private string AnyTerm => string.Join('|', Terms.Select(term => term.WordOrBeginning));

    /// <summary>
    /// Splits the matches by relevance, best first: the whole words in the title; the same with the last word
    /// unfinished; some word in the title; the rest. Each match is in exactly one tier.
    /// </summary>
    public List<Sql> Tiers()
    {
        string[] narrowestFirst = [AllWholeWords, AllTerms, AnyTerm];
        var inTitle = narrowestFirst.Distinct().Select(TitleMatches).ToList();

        List<Sql> tiers = [inTitle[0]];
        for (var i = 1; i < inTitle.Count; i++)
            tiers.Add($"{inTitle[i]} and not {inTitle[i - 1]}");
        tiers.Add($"not {inTitle[^1]}");
        return tiers;
    }

    private static Sql TitleMatches(string query) => $"title_keys @@ {query}::tsquery";
}

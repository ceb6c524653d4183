using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>Words that a place must all have, turned into conditions on the listing.</summary>
internal sealed record TextSearch(IReadOnlyList<SearchTerm> Terms)
{
    /// <summary>
    /// The subquery hides the words from the planner, which would match a common one against every row.
    /// </summary>
    public Sql Condition => Terms.Count == 0 ? (Sql)$"false" : $"all_keys @@ (select {AllTerms}::tsquery)";

    /// <summary>This is for walking a sort's index, where the planner should know that the words are common.</summary>
    public Sql WhileWalking => Terms.Count == 0 ? (Sql)$"false" : $"all_keys @@ {AllTerms}::tsquery";

    /// <summary>
    /// The ways in which a title can have all the words, best first, and each within the next: as forms of the same
    /// words, as words with the same stems, and with the last one unfinished.
    /// </summary>
    public List<Sql> AllInTitle =>
        Terms.Count == 0 ? [] : [.. new[] { AllForms, AllWholeWords, AllTerms }.Distinct().Select(TitleMatches)];

    public Sql AnyInTitle => TitleMatches(string.Join('|', Terms.Select(term => term.WordOrBeginning)));

    public string AllTerms => string.Join('&', Terms.Select(term => term.WordOrBeginning));

    private string AllForms => string.Join('&', Terms.Select(term => $"{term.FormKey}&{term.WholeWord}"));

    private string AllWholeWords => string.Join('&', Terms.Select(term => term.WholeWord));

    public static TextSearch Of(string text) => new(SearchTerm.Parse(text));

    private static Sql TitleMatches(string query) => $"title_keys @@ {query}::tsquery";
}

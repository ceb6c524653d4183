using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>Words that a place must all have, turned into conditions on the listing.</summary>
internal sealed record TextSearch(IReadOnlyList<SearchTerm> Terms)
{
    public Sql Condition => Terms.Count == 0 ? $"false" : LooksUpKeys(AllTerms);

    /// <summary>
    /// The ways in which a title can have all the words, best first, and each within the next: as forms of the same
    /// words, as words with the same stems, and with the last one unfinished.
    /// </summary>
    public List<Sql> AllInTitle =>
        Terms.Count == 0 ? [] : [FormsInTitle, .. new[] { AllWholeWords, AllTerms }.Distinct().Select(TitleMatches)];

    public Sql AnyInTitle => TitleMatches(string.Join('|', Terms.Select(term => term.WordOrBeginning)));

    public string AllTerms => string.Join('&', Terms.Select(term => term.WordOrBeginning));

    private string AllForms => string.Join('&', Terms.Select(term => term.FormKey));

    // The second test nearly always follows from the first. Wrapped, it does not make the planner expect few rows.
    private Sql FormsInTitle => $"({TitleMatches(AllForms)} and coalesce({TitleMatches(AllWholeWords)}, false))";

    private string AllWholeWords => string.Join('&', Terms.Select(term => term.WholeWord));

    public static TextSearch Of(string text) => new(SearchTerm.Parse(text));

    /// <summary>
    /// The subquery hides the keys from the planner, which would match a common one against every row.
    /// </summary>
    public static Sql LooksUpKeys(string query) => $"all_keys @@ (select {query}::tsquery)";

    /// <summary>This is for walking a sort's index, where the planner should know that the keys are common.</summary>
    public static Sql HasKeys(string query) => $"all_keys @@ {query}::tsquery";

    private static Sql TitleMatches(string query) => $"title_keys @@ {query}::tsquery";
}

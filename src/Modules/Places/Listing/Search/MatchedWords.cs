namespace Unpopular.Places.Listing;

/// <summary>Finds the words of a text that a search has matched, so that a result can show them.</summary>
internal sealed class MatchedWords(PlaceSearch search)
{
    private readonly HashSet<string> _stems =
    [
        .. search
            .AsTyped.Terms.Concat(search.OtherWords.Terms)
            .Where(term => !AskingWords.IsOne(term.Folded))
            .SelectMany(term => term.Stems),
    ];

    private readonly List<string> _prefixes = [.. search.OtherWords.Terms.SelectMany(term => term.Prefixes)];

    private readonly IReadOnlyList<Kind> _kinds = search.Question.Kinds;

    public List<Word> In(string text) => Word.AllIn(text).FindAll(IsMatch);

    private bool IsMatch(Word word) => HasWantedStem(word) || HasWantedBeginning(word) || NamesWantedKind(word);

    private bool HasWantedStem(Word word) => _stems.Contains(Stemmer.Stem(word.Key));

    private bool HasWantedBeginning(Word word) =>
        _prefixes.Exists(prefix => word.Key.StartsWith(prefix, StringComparison.Ordinal));

    private bool NamesWantedKind(Word word)
    {
        if (KindWords.At([word.Key], start: 0) is not { } named)
            return false;

        return _kinds.Contains(named.Kind);
    }
}

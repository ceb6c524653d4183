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

    public List<Word> In(string text) => Word.AllIn(text).FindAll(IsMatch);

    private bool IsMatch(Word word)
    {
        if (
            _stems.Contains(Stemmer.Stem(word.Key))
            || _prefixes.Exists(prefix => word.Key.StartsWith(prefix, StringComparison.Ordinal))
        )
        {
            return true;
        }

        return KindWords.At([word.Key], start: 0) is var (kind, _) && search.Question.Kinds.Contains(kind);
    }
}

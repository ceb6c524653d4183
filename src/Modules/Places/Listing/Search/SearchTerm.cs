namespace Unpopular.Places.Listing;

/// <summary>One word of a search, with the stems and beginnings that count as a match for it.</summary>
internal sealed record SearchTerm(string Folded, IReadOnlyList<string> Stems, IReadOnlyList<string> Prefixes)
{
    private const int MostTerms = 12;

    // Too many shorter Latin words happen to look like Cyrillic ones.
    private const int ShortestLookAlike = 3;

    // People add and omit these freely, so they must not decide whether a place matches.
    private static readonly HashSet<string> SmallWords =
    [
        .. "в във до за и из край към на над от по под при с със гр the of in near".Split(' ').Select(Spelling.Fold),
    ];

    /// <summary>A title has this key when it has a form of this very word.</summary>
    public string FormKey { get; private init; } = "";

    /// <summary>A tsquery for the word in any of its forms.</summary>
    public string WholeWord => AnyOf(Stems);

    /// <summary>A tsquery that also matches longer words, if this one may be unfinished.</summary>
    public string WordOrBeginning => AnyOf([.. Stems.Except(Prefixes), .. Prefixes.Select(prefix => $"{prefix}:*")]);

    public static List<SearchTerm> Parse(string text)
    {
        var words = Spelling.Words(text).ToList();
        var telling = words.FindAll(word => !SmallWords.Contains(Spelling.Fold(word)));
        if (telling.Count > 0)
            words = telling;

        var lastIndex = words.Count - 1;
        var terms = words.Take(MostTerms).Select((word, index) => Of(word, mayBeUnfinished: index == lastIndex));
        return [.. terms.Select((term, index) => term.WithStems(CompoundsAround(index, words)))];
    }

    public SearchTerm WithStems(IEnumerable<string> more) => this with { Stems = [.. Stems.Union(more)] };

    // Both words of a pair match the compound, so a place that writes them as one has both.
    private static IEnumerable<string> CompoundsAround(int index, List<string> words)
    {
        for (var first = Math.Max(0, index - 1); first <= index && first + 1 < words.Count; first++)
        {
            if (SearchKeys.CanBeCompound(words[first], words[first + 1]))
                yield return SearchKeys.OfCompound(words[first], words[first + 1]);
        }
    }

    private static SearchTerm Of(string word, bool mayBeUnfinished)
    {
        List<string> readings = [Spelling.Fold(word)];
        if (word.Length >= ShortestLookAlike && LookAlikes.PassesForCyrillic(word))
            readings.Add(Spelling.Fold(LookAlikes.ToCyrillic(word)));

        string?[] wholeWord = [Abbreviations.WholeWordOf(readings[0])];
        var stems = readings.Concat(wholeWord.OfType<string>()).Select(Stemmer.Stem).Distinct();
        var prefixes = mayBeUnfinished ? readings.Union(Continuations(word).Select(Spelling.Fold)) : [];
        return new SearchTerm(readings[0], [.. stems], [.. prefixes]) { FormKey = WordForms.KeyOf(word) };
    }

    // An unfinished Latin word may stop at a letter whose sound depends on the next one.
    private static string[] Continuations(string word) =>
        word[^1] switch
        {
            'c' => [word + "h"],
            'y' => [word[..^1] + "a"],
            _ => [],
        };

    private static string AnyOf(IEnumerable<string> keys) => $"({string.Join('|', keys)})";
}

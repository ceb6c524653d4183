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
        return [.. words.Take(MostTerms).Select((word, index) => Of(word, mayBeUnfinished: index == lastIndex))];
    }

    private static SearchTerm Of(string word, bool mayBeUnfinished)
    {
        List<string> readings = [Spelling.Fold(word)];
        if (word.Length >= ShortestLookAlike && LookAlikes.PassesForCyrillic(word))
            readings.Add(Spelling.Fold(LookAlikes.ToCyrillic(word)));

        var stems = readings.Select(Stemmer.Stem).Distinct();
        var prefixes = mayBeUnfinished ? readings.Union(Continuations(word).Select(Spelling.Fold)) : [];
        return new SearchTerm(readings[0], [.. stems], [.. prefixes]);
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

namespace Unpopular.Places.Search;

/// <summary>One word of a search, with the stems and beginnings that count as a match for it.</summary>
internal sealed record SearchTerm(string Folded, IReadOnlyList<string> Stems, IReadOnlyList<string> Prefixes)
{
    private const int MostTerms = 12;

    // People add and omit these freely, so they must not decide whether a place matches.
    private static readonly HashSet<string> SmallWords =
    [
        .. "в във до за и из край към на над от по под при с със гр the of in near".Split(' ').Select(Spelling.Fold),
    ];

    /// <summary>A tsquery for the word in any of its forms.</summary>
    public string WholeWord => $"({string.Join('|', Stems)})";

    /// <summary>A tsquery that also matches longer words, if this one may be unfinished.</summary>
    public string WordOrBeginning =>
        $"({string.Join('|', Stems.Except(Prefixes).Concat(Prefixes.Select(prefix => $"{prefix}:*")))})";

    public static List<SearchTerm> Parse(string text)
    {
        var words = Spelling.Words(text).ToList();
        var telling = words.Where(word => !SmallWords.Contains(Spelling.Fold(word))).ToList();
        if (telling.Count > 0)
            words = telling;

        return [.. words.Take(MostTerms).Select((word, index) => Of(word, isLast: index == words.Count - 1))];
    }

    private static SearchTerm Of(string word, bool isLast)
    {
        List<string> readings = [Spelling.Fold(word)];
        if (word.Length > 2 && LookAlikes.PassesForCyrillic(word))
            readings.Add(Spelling.Fold(LookAlikes.ToCyrillic(word)));

        // An unfinished Latin word may stop at a letter whose sound depends on the next one.
        string[] continuations = word[^1] switch
        {
            'c' => [word + "h"],
            'y' => [word[..^1] + "a"],
            _ => [],
        };
        return new(
            readings[0],
            [.. readings.Select(Stemmer.Stem).Distinct()],
            isLast ? [.. readings.Union(continuations.Select(Spelling.Fold))] : []
        );
    }
}

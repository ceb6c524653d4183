namespace Unpopular.Places.Listing;

/// <summary>What is indexed for a text. Keys hold only letters and digits, so a tsvector needs no quoting.</summary>
internal static class SearchKeys
{
    private const int RememberedWords = 32_768;

    // Most words of any text are common ones. Each slot remembers the last word whose hash fell on it.
    private static readonly StemmedWord?[] RecentWords = new StemmedWord?[RememberedWords];

    public static IEnumerable<string> Stems(string text) => Spelling.Words(text).Select(StemOf).Distinct();

    /// <summary>Names also keep their whole words, so that each prefix matches while it is being typed.</summary>
    public static IEnumerable<string> OfName(string name) => Stems(name).Union(Folded(name));

    public static IEnumerable<string> OfPlace(PlaceDetails place) =>
        OfName($"{place.Title} {place.City}").Union(Stems(place.Description));

    /// <summary>It is the same for "София", "СОФИЯ" and "Sofia".</summary>
    public static string OfCity(string city) => string.Concat(Folded(city));

    public static bool HaveSameWords(string one, string other) => Stems(one).ToHashSet().SetEquals(Stems(other));

    private static string StemOf(string word)
    {
        var slot = (uint)word.GetHashCode(StringComparison.Ordinal) % RememberedWords;
        var remembered = RecentWords[slot];
        if (remembered?.Word == word)
            return remembered.Stem;

        var stem = Stemmer.Stem(Spelling.Fold(word));
        RecentWords[slot] = new StemmedWord(word, stem);
        return stem;
    }

    private static IEnumerable<string> Folded(string text) => Spelling.Words(text).Select(Spelling.Fold);

    private sealed record StemmedWord(string Word, string Stem);
}

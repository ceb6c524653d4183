namespace Unpopular.Places.Search;

/// <summary>What is indexed for a text. Keys hold only letters and digits, so they need no quoting in a tsvector.</summary>
internal static class SearchKeys
{
    // Most words of any text are common ones. Each slot remembers the last word that fell into it.
    private static readonly Tuple<string, string>?[] RecentStems = new Tuple<string, string>?[1 << 15];

    public static IEnumerable<string> Stems(string text) => Spelling.Words(text).Select(StemOf).Distinct();

    /// <summary>Names also keep their whole words, so that each prefix matches while it is being typed.</summary>
    public static IEnumerable<string> OfName(string name) => Stems(name).Union(Folded(name));

    public static IEnumerable<string> OfPlace(PlaceDetails place) =>
        OfName($"{place.Title} {place.City}").Union(Stems(place.Description));

    /// <summary>The same for "София", "СОФИЯ" and "Sofia".</summary>
    public static string OfCity(string city) => string.Concat(Folded(city));

    private static string StemOf(string word)
    {
        ref var slot = ref RecentStems[(uint)word.GetHashCode(StringComparison.Ordinal) % RecentStems.Length];
        return (
            slot is { } known && known.Item1 == word ? known : slot = new(word, Stemmer.Stem(Spelling.Fold(word)))
        ).Item2;
    }

    private static IEnumerable<string> Folded(string text) => Spelling.Words(text).Select(Spelling.Fold);
}

namespace Unpopular.Places.Search;

/// <summary>What is indexed for a text. Keys hold only letters and digits, so they need no quoting in a tsvector.</summary>
internal static class SearchKeys
{
    public static IEnumerable<string> Stems(string text) => Folded(text).Select(Stemmer.Stem).Distinct();

    /// <summary>Names also keep their whole words, so that each prefix matches while it is being typed.</summary>
    public static IEnumerable<string> OfName(string name) => Stems(name).Union(Folded(name));

    public static IEnumerable<string> OfPlace(PlaceDetails place) =>
        OfName($"{place.Title} {place.City}").Union(Stems(place.Description));

    /// <summary>The same for "София", "СОФИЯ" and "Sofia".</summary>
    public static string OfCity(string city) => string.Concat(Folded(city));

    private static IEnumerable<string> Folded(string text) => Spelling.Words(text).Select(Spelling.Fold);
}

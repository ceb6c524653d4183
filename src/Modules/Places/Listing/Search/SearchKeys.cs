using System.Text.RegularExpressions;

namespace Unpopular.Places.Listing;

/// <summary>What is indexed for a text. Keys hold only letters and digits, so a tsvector needs no quoting.</summary>
internal static partial class SearchKeys
{
    private const int RememberedWords = 32_768;
    private const int ShortestPart = 3;

    // Most words of any text are common ones. Each slot remembers the last word whose hash fell on it.
    private static readonly StemmedWord?[] RecentWords = new StemmedWord?[RememberedWords];

    public static IEnumerable<string> Stems(string text) => Spelling.Words(text).Select(StemOf).Distinct();

    /// <summary>Names also keep their whole words, so that each prefix matches while it is being typed.</summary>
    public static IEnumerable<string> OfName(string name) => OfText(name).Union(Folded(name)).Union(Compounds(name));

    /// <summary>A title also has the keys that rank the same word above one with the same stem.</summary>
    public static IEnumerable<string> OfTitle(string title) =>
        OfName(title).Union(Spelling.Words(title).Select(WordForms.KeyOf));

    public static IEnumerable<string> OfPlace(PlaceDetails place) =>
        OfName(place.Title).Union(OfName(place.City ?? "")).Union(OfText(place.Description));

    /// <summary>Gives the stem that two words would have as one, so that "еко пътека" and "екопътека" meet.</summary>
    public static string OfCompound(string first, string second) => Stemmer.Stem(Spelling.Fold(first + second));

    /// <summary>Tells whether two words could be written as one. Small words and numbers are not.</summary>
    public static bool CanBeCompound(string first, string second) =>
        first.Length >= ShortestPart && second.Length >= ShortestPart && (first + second).All(char.IsLetter);

    /// <summary>It is the same for "София", "СОФИЯ" and "Sofia".</summary>
    public static string OfCity(string city) => string.Concat(Folded(city));

    public static bool HaveSameWords(string one, string other) => Stems(one).ToHashSet().SetEquals(Stems(other));

    private static IEnumerable<string> OfText(string text) =>
        Stems(text)
            .Union(Abbreviations.WholeWordsIn(text).Select(Stemmer.Stem))
            .Union(UsualCompound().Matches(text).SelectMany(pair => Compounds(pair.Value)));

    private static IEnumerable<string> Compounds(string text)
    {
        var words = Spelling.Words(text).ToList();
        var pairs = words.Zip(words.Skip(1)).Where(pair => CanBeCompound(pair.First, pair.Second));
        return pairs.Select(pair => OfCompound(pair.First, pair.Second));
    }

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

    // A description has too many pairs of words to join them all, so only those with these first parts are joined.
    [GeneratedRegex(
        @"\b(?:еко|етно|арт|фото|вело|авто|зоо|аква|ски|спа|eco)[ -]\p{L}+",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex UsualCompound();

    private sealed record StemmedWord(string Word, string Stem);
}

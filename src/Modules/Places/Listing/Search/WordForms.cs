using System.Text.RegularExpressions;

namespace Unpopular.Places.Listing;

/// <summary>
/// Tells the forms of one word from words that only share its stem, such as град and гръд, or карта and кара. It is
/// stricter than the <see cref="Stemmer"/>, and so serves only to rank.
/// </summary>
internal static partial class WordForms
{
    // No other key begins with a zero and goes on with a letter.
    private const string Mark = "0";

    /// <param name="word">One of <see cref="Spelling.Words"/>.</param>
    public static string KeyOf(string word)
    {
        // "ъ" is kept apart from "а", except in an article.
        var withoutArticle = word.Length > 4 && word.EndsWith("ът", StringComparison.Ordinal) ? word[..^2] : word;
        var folded = string.Join('y', withoutArticle.Split('ъ').Select(Spelling.Fold));
        return Mark + Endings().Replace(folded, "");
    }

    [GeneratedRegex("(?<=...)(?:(?<=st)ta|(?:[oe]ve|[aeio]+)(?:t[aeo]?)*[aeio]*)$")]
    private static partial Regex Endings();
}

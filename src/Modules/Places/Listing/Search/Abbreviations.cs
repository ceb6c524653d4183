using System.Text.RegularExpressions;

namespace Unpopular.Places.Listing;

/// <summary>The abbreviations of Bulgarian place names. Both sides are folded.</summary>
internal static partial class Abbreviations
{
    private static readonly Dictionary<string, string> WholeWords = new Dictionary<string, string>
    {
        ["св"] = "свети",
        ["х"] = "хижа",
        ["вр"] = "връх",
        ["яз"] = "язовир",
        ["ез"] = "езеро",
        ["гр"] = "град",
        ["с"] = "село",
        ["м"] = "местност",
        ["р"] = "река",
        ["ул"] = "улица",
    }.ToDictionary(entry => Spelling.Fold(entry.Key), entry => Spelling.Fold(entry.Value));

    public static string? WholeWordOf(string folded) => WholeWords.GetValueOrDefault(folded);

    /// <summary>A single letter needs its dot, and after a number it is a unit, as in "200 м.".</summary>
    public static bool IsMeant(string folded, bool hasDot, ReadOnlySpan<char> before)
    {
        if (folded.Length > 1)
            return true;

        var followsNumber = before.TrimEnd() is [.., var last] && char.IsDigit(last);
        return hasDot && !followsNumber;
    }

    /// <summary>Gives the whole words of the abbreviations in a text, folded.</summary>
    public static IEnumerable<string> WholeWordsIn(string text)
    {
        // Most texts have none, and this spares them the cutting into words.
        foreach (Match candidate in ShortWord().Matches(text))
        {
            var folded = Gazetteer.KeyOf(candidate.Groups["word"].Value);
            var hasDot = candidate.Value.EndsWith('.');
            if (WholeWordOf(folded) is { } whole && IsMeant(folded, hasDot, text.AsSpan(0, candidate.Index)))
                yield return whole;
        }
    }

    [GeneratedRegex(
        @"\b(?:(?<word>\p{L}{1,3})\.|(?<word>св|вр|яз|sv)\b)",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant
    )]
    private static partial Regex ShortWord();
}

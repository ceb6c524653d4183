using System.Text;
using System.Text.RegularExpressions;

namespace Unpopular.Places.Listing;

/// <summary>
/// Gives a word one Latin spelling however it was typed: "Къщата", "kashtata" and "ky6tata" all become "kashtata".
/// Keys are made here and not in PostgreSQL, so the database's locale does not matter.
/// </summary>
internal static partial class Spelling
{
    private const int LongestWord = 48;

    /// <summary>Gives the words of a text in lower case, each in a single script.</summary>
    public static IEnumerable<string> Words(string text)
    {
        var plain = Transliteration.WithoutAccents(text).ToLowerInvariant();
        return Word().Matches(plain).Select(match => LookAlikes.Unmix(Shortened(match.Value)));
    }

    public static string Fold(string word)
    {
        if (word.All(char.IsAsciiDigit))
            return word;

        var folded = new StringBuilder();
        var repeats = 0;
        for (var i = 0; i < word.Length; i++)
        {
            var sound = Transliteration.Letter(word[i])?.Replace('y', 'i') ?? LatinSound(word, i);
            foreach (var letter in sound)
            {
                var isRepeat = folded.Length > 0 && folded[^1] == letter;
                repeats = isRepeat ? repeats + 1 : 0;

                // A doubled letter is the commonest slip, and both "iya" and "ia" are ия. A longer run is no slip.
                if (repeats != 1)
                    folded.Append(letter);
            }
        }

        return folded.Replace("kh", "h").Replace("tz", "ts").Replace("tch", "ch").ToString();
    }

    private static string Shortened(string word) => word.Length > LongestWord ? word[..LongestWord] : word;

    /// <summary>Reads a character as people mean it when they type Bulgarian on a Latin keyboard.</summary>
    private static string LatinSound(string word, int index)
    {
        char? before = index > 0 ? word[index - 1] : null;
        char? after = index + 1 < word.Length ? word[index + 1] : null;
        return word[index] switch
        {
            '4' => "ch",
            '6' => "sh",
            'c' when after != 'h' => "ts",
            'q' => "ia",
            'w' => "v",
            'x' => "h",
            'j' => IsVowel(before) && !IsVowel(after) ? "i" : "zh",
            'y' => after is null || IsVowel(before) || IsVowel(after) ? "i" : "a",
            var letter => letter.ToString(),
        };
    }

    private static bool IsVowel(char? letter) => letter is 'a' or 'e' or 'i' or 'o' or 'u';

    // A lone 4 or 6 is a letter (ч, ш) when it touches other letters; any other digits are a word of their own.
    [GeneratedRegex(@"(?:\p{L}|(?<![0-9])[46](?![0-9]))+|[0-9]+")]
    private static partial Regex Word();
}

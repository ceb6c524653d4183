using System.Text;
using System.Text.RegularExpressions;

namespace Unpopular.SharedKernel.Text;

/// <summary>Bulgarian in Latin letters, by the Transliteration Act of 2009.</summary>
public static partial class Transliteration
{
    private const string Alphabet = "абвгдежзийклмнопрстуфхцчшщъьюяѝѐыэё";

    private static readonly string[] Latin =
        "a b v g d e zh z i y k l m n o p r s t u f h ts ch sh sht a y yu ya i e i e yo".Split(' ');

    /// <summary>The Latin spelling of a lower-case Cyrillic letter, or null for any other character.</summary>
    public static string? Letter(char lowerCase) =>
        Alphabet.IndexOf(lowerCase) is >= 0 and var index ? Latin[index] : null;

    public static string ToLatin(string text)
    {
        var prepared = FinalIya().Replace(CountryName().Replace(text, "$1улгария"), "$1а");
        var latin = new StringBuilder(prepared.Length);
        foreach (var c in prepared)
        {
            if (Letter(char.ToLowerInvariant(c)) is not { } letter)
                latin.Append(c);
            else
                latin.Append(char.IsUpper(c) ? char.ToUpperInvariant(letter[0]) + letter[1..] : letter);
        }

        return latin.ToString();
    }

    /// <summary>Drops accents, as in "Tŭrnovo" or "Костѝ". The letter й becomes и.</summary>
    public static string WithoutAccents(string text) =>
        Accent().Replace(UserText.Normalize(text, NormalizationForm.FormKD), "");

    [GeneratedRegex(@"[\p{Mn}\p{Cf}]")]
    private static partial Regex Accent();

    [GeneratedRegex(@"(и)я\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex FinalIya();

    [GeneratedRegex(@"\b(б)ългария\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CountryName();
}

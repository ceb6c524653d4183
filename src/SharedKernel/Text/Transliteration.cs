using System.Text;
using System.Text.RegularExpressions;

namespace Unpopular.SharedKernel.Text;

/// <summary>Writes Bulgarian in Latin letters, by the Transliteration Act of 2009.</summary>
public static partial class Transliteration
{
    // The Bulgarian alphabet is followed by its two accented letters, and by three Russian ones.
    private const string Alphabet = "абвгдежзийклмнопрстуфхцчшщъьюяѝѐыэё";

    private static readonly string[] LatinSpellings =
        "a b v g d e zh z i y k l m n o p r s t u f h ts ch sh sht a y yu ya i e i e yo".Split(' ');

    /// <summary>Gives the Latin spelling of a lower-case Cyrillic letter, or null for any other character.</summary>
    public static string? Letter(char lowerCase)
    {
        var position = Alphabet.IndexOf(lowerCase);
        return position < 0 ? null : LatinSpellings[position];
    }

    public static string ToLatin(string text)
    {
        var respelt = RespellExceptions(text);
        var latin = new StringBuilder(respelt.Length);
        foreach (var character in respelt)
        {
            var spelling = Letter(char.ToLowerInvariant(character));
            if (spelling is null)
                latin.Append(character);
            else if (char.IsUpper(character))
                latin.Append(Capitalise(spelling));
            else
                latin.Append(spelling);
        }

        return latin.ToString();
    }

    /// <summary>Drops accents, as in "Tŭrnovo" or "Костѝ". The letter й becomes и.</summary>
    public static string WithoutAccents(string text)
    {
        var decomposed = UserText.Normalize(text, NormalizationForm.FormKD);
        return Accent().Replace(decomposed, "");
    }

    // The Act has two exceptions: the country is "Bulgaria" and not "Balgaria", and a final "ия" is "ia".
    private static string RespellExceptions(string text)
    {
        var withCountryName = CountryName().Replace(text, "$1улгария");
        return FinalIya().Replace(withCountryName, "$1а");
    }

    private static string Capitalise(string spelling) => char.ToUpperInvariant(spelling[0]) + spelling[1..];

    [GeneratedRegex(@"[\p{Mn}\p{Cf}]")]
    private static partial Regex Accent();

    [GeneratedRegex(@"(и)я\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex FinalIya();

    [GeneratedRegex(@"\b(б)ългария\b", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex CountryName();
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace Unpopular.Places.Formats;

/// <summary>Brings the many ways of writing coordinates to the one that <see cref="CoordinateText"/> reads.</summary>
internal static partial class CoordinateSpelling
{
    public static string ToPlain(string text)
    {
        var plain = MapViewMarks().Replace(text, "");
        plain = LeadingLabel().Replace(plain, " ");
        plain = plain.ToUpperInvariant();
        plain = BulgarianHemisphere().Replace(plain, LatinHemisphere);
        plain = string.Concat(plain.Select(PlainSign));
        plain = plain.Replace("''", "\"", StringComparison.Ordinal);

        // A comma between digits is a decimal comma, unless some number has a decimal point.
        return DecimalPoint().IsMatch(plain) ? plain : DecimalComma().Replace(plain, "$1.$2");
    }

    private static string LatinHemisphere(Match bulgarian) =>
        bulgarian.Value[0] switch
        {
            'С' => "N",
            'Ю' => "S",
            'З' => "W",
            _ => "E",
        };

    private static char PlainSign(char sign) =>
        sign switch
        {
            '′' or '’' or '‘' or '´' or '`' => '\'',
            '″' or '”' or '“' => '"',
            'º' or '˚' => '°',
            '−' or '–' => '-',
            _ when IsInvisible(sign) => ' ',
            _ => sign,
        };

    private static bool IsInvisible(char sign) => char.GetUnicodeCategory(sign) == UnicodeCategory.Format;

    // Coordinates that were cut out of a map's address look like "@42.69,23.32,15z".
    [GeneratedRegex(@"^@|,\s*[0-9]+(?:\.[0-9]+)?[zm](?:/\S*)?$")]
    private static partial Regex MapViewMarks();

    [GeneratedRegex(@"^(?:GPS|координати|coordinates)\s*:?", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex LeadingLabel();

    // "с. ш." is north latitude, and "и. д." is east longitude. A lone Е is the Cyrillic look-alike of E.
    [GeneratedRegex(@"[СЮ]\.?\s*(?:Ш\.?)?|[ИЗ]\.?\s*(?:Д\.?)?|Е")]
    private static partial Regex BulgarianHemisphere();

    [GeneratedRegex(@"[0-9]\.[0-9]")]
    private static partial Regex DecimalPoint();

    [GeneratedRegex("([0-9]+),([0-9]+)")]
    private static partial Regex DecimalComma();
}

using System.Globalization;
using System.Text.RegularExpressions;

namespace Unpopular.Places.Formats;

/// <summary>Reads decimal degrees, or degrees, minutes and seconds, with or without hemispheres.</summary>
internal static partial class CoordinateText
{
    private const string Degree = "°";

    public static Reading Read(string text)
    {
        var plain = Plain(text);
        // A comma between digits is a decimal comma, unless some number has a decimal point.
        if (!DecimalPoint().IsMatch(plain))
            plain = DecimalComma().Replace(plain, "$1.$2");
        if (Grammar().Match(plain) is not { Success: true } match)
            return Unreadable();

        var numbers = match
            .Groups["number"]
            .Captures.Zip(match.Groups["unit"].Captures, (number, unit) => new Part(number.Value, unit.Value))
            .ToList();
        var hemispheres = string.Concat(match.Groups["hemisphere"].Captures);
        var second = StartOfSecond(numbers, hemispheres);
        if (second < 0)
            return numbers.Count == 1 || numbers.Count(number => number.Unit == Degree) == 1 ? OnlyOne() : Unreadable();
        if (Angle(numbers[..second]) is not { } a || Angle(numbers[second..]) is not { } b)
            return Unreadable();

        return hemispheres switch
        {
            "" => new(new(a, b), IsOrderCertain: false),
            "NE" or "NW" or "SE" or "SW" => new(
                new(Signed(a, hemispheres[0]), Signed(b, hemispheres[1])),
                IsOrderCertain: true
            ),
            "EN" or "WN" or "ES" or "WS" => new(
                new(Signed(b, hemispheres[1]), Signed(a, hemispheres[0])),
                IsOrderCertain: true
            ),
            _ => Reading.Failed(
                T(
                    "Трябват две полукълба: едно от N и S и едно от E и W.",
                    "Two hemispheres are needed: one of N and S, and one of E and W."
                )
            ),
        };
    }

    private static string Plain(string text)
    {
        var plain = Label().Replace(ZoomSuffix().Replace(text, ""), " ").ToUpperInvariant();
        plain = BulgarianHemisphere()
            .Replace(plain, match => match.Value[0] switch
                {
                    'С' => "N",
                    'Ю' => "S",
                    'З' => "W",
                    _ => "E",
                });
        return string.Concat(
                plain.Select(c =>
                    c switch
                    {
                        '′' or '’' or '‘' or '´' or '`' => '\'',
                        '″' or '”' or '“' => '"',
                        'º' or '˚' => '°',
                        '−' or '–' => '-',
                        _ => char.GetUnicodeCategory(c) == UnicodeCategory.Format ? ' ' : c,
                    }
                )
            )
            .Replace("''", "\"", StringComparison.Ordinal);
    }

    private static int StartOfSecond(List<Part> numbers, string hemispheres) =>
        numbers.Count(number => number.Unit == Degree) == 2 ? numbers.FindLastIndex(number => number.Unit == Degree)
        : numbers.Count == 2 && numbers[1].Unit != "'" ? 1
        : numbers.Count is 4 or 6 && hemispheres.Length == 2 ? numbers.Count / 2
        : -1;

    /// <summary>Degrees, then perhaps minutes, then perhaps seconds; only the last may have a fraction.</summary>
    private static double? Angle(List<Part> parts)
    {
        if (parts.Count is 0 or > 3 || parts.SkipLast(1).Any(part => part.Digits.Contains('.')))
            return null;
        var angle = 0.0;
        foreach (var (index, part) in parts.Index())
        {
            var value = double.Parse(part.Digits, CultureInfo.InvariantCulture);
            if ((index > 0 && value is < 0 or >= 60) || (part.Unit.Length > 0 && part.Unit[0] != "°'\""[index]))
                return null;
            angle += Math.Abs(value) / Math.Pow(60, index);
        }

        return parts[0].Digits[0] == '-' ? -angle : angle;
    }

    private static double Signed(double angle, char hemisphere) => hemisphere is 'S' or 'W' ? -Math.Abs(angle) : angle;

    private static Reading OnlyOne() =>
        Reading.Failed(
            T(
                "Тук има само едно число, а трябват две: ширина и дължина, като 42.6977, 23.3219.",
                "This is only one number, and two are needed: latitude and longitude, such as 42.6977, 23.3219."
            )
        );

    private static Reading Unreadable() =>
        Reading.Failed(
            T(
                "Не разпознахме координати. Напишете ги като 42.6977, 23.3219 или 42°41'52\"N 23°19'19\"E, или поставете връзка към карта.",
                "No coordinates were recognised. Write them as 42.6977, 23.3219 or 42°41'52\"N 23°19'19\"E, or paste a link to a map."
            )
        );

    [GeneratedRegex(
        """^(?>[\s,;/()\[\]]|(?<hemisphere>[NSEW])|(?<number>[-+]?[0-9]+(?:\.[0-9]+)?)(?![.0-9])\s*(?<unit>[°'"]?))*\.?$"""
    )]
    private static partial Regex Grammar();

    [GeneratedRegex(@"[0-9]\.[0-9]")]
    private static partial Regex DecimalPoint();

    [GeneratedRegex("([0-9]+),([0-9]+)")]
    private static partial Regex DecimalComma();

    [GeneratedRegex(@"^@|,\s*[0-9]+(?:\.[0-9]+)?[zm](?:/\S*)?$")]
    private static partial Regex ZoomSuffix();

    [GeneratedRegex(@"^(?:GPS|координати|coordinates)\s*:?", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Label();

    // "с. ш." is north latitude, "и. д." east longitude. A lone Е is the Cyrillic look-alike of E.
    [GeneratedRegex(@"[СЮ]\.?\s*(?:Ш\.?)?|[ИЗ]\.?\s*(?:Д\.?)?|Е")]
    private static partial Regex BulgarianHemisphere();

    private sealed record Part(string Digits, string Unit);
}

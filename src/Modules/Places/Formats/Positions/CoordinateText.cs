using System.Text.RegularExpressions;

namespace Unpopular.Places.Formats;

/// <summary>Reads decimal degrees, or degrees, minutes and seconds, with or without hemispheres.</summary>
internal static partial class CoordinateText
{
    private const string Separator = @"[\s,;/()\[\]]";
    private const string Hemisphere = "(?<hemisphere>[NSEW])";
    private const string Number = @"(?<number>[-+]?[0-9]+(?:\.[0-9]+)?)(?![.0-9])";
    private const string Unit = "(?<unit>[°'\"]?)";

    public static PositionReading Read(string text)
    {
        var match = Grammar().Match(CoordinateSpelling.ToPlain(text));
        if (!match.Success)
            return Unreadable();

        var parts = PartsOf(match);
        var hemispheres = string.Concat(match.Groups["hemisphere"].Captures);
        if (StartOfSecondAngle(parts, hemispheres) is not { } split)
            return IsOneAngle(parts) ? OnlyOneAngle() : Unreadable();

        var first = AnglePart.AddUp(parts[..split]);
        var second = AnglePart.AddUp(parts[split..]);
        if (first is null || second is null)
            return Unreadable();

        return Orient(first.Value, second.Value, hemispheres);
    }

    private static List<AnglePart> PartsOf(Match match)
    {
        var numbers = match.Groups["number"].Captures;
        var units = match.Groups["unit"].Captures;
        return [.. numbers.Zip(units, (number, unit) => new AnglePart(number.Value, unit.Value))];
    }

    private static int? StartOfSecondAngle(List<AnglePart> parts, string hemispheres)
    {
        // Each angle begins with its degrees, as in 42°41'52" 23°19'19".
        if (parts.Count(part => part.IsMarkedAsDegrees) == 2)
            return parts.FindLastIndex(part => part.IsMarkedAsDegrees);

        // Two numbers are two angles, unless they are the degrees and minutes of one.
        if (parts.Count == 2 && !parts[1].IsMarkedAsMinutes)
            return 1;

        // Without degree signs both angles must have as many parts, as in 42 41 52 N 23 19 19 E.
        if (parts.Count is 4 or 6 && hemispheres.Length == 2)
            return parts.Count / 2;

        return null;
    }

    private static bool IsOneAngle(List<AnglePart> parts) =>
        parts.Count == 1 || parts.Count(part => part.IsMarkedAsDegrees) == 1;

    /// <summary>The hemispheres say which angle is the latitude, and which angles are negative.</summary>
    private static PositionReading Orient(double first, double second, string hemispheres)
    {
        if (hemispheres.Length == 0)
            return new PositionReading(new Position(first, second), IsOrderCertain: false);

        var isLatitudeFirst = hemispheres is "NE" or "NW" or "SE" or "SW";
        var isLongitudeFirst = hemispheres is "EN" or "WN" or "ES" or "WS";
        if (!isLatitudeFirst && !isLongitudeFirst)
            return WrongHemispheres();

        var signedFirst = Signed(first, hemispheres[0]);
        var signedSecond = Signed(second, hemispheres[1]);
        var position = isLatitudeFirst
            ? new Position(signedFirst, signedSecond)
            : new Position(signedSecond, signedFirst);
        return new PositionReading(position, IsOrderCertain: true);
    }

    private static double Signed(double angle, char hemisphere) => hemisphere is 'S' or 'W' ? -Math.Abs(angle) : angle;

    private static PositionReading WrongHemispheres() =>
        PositionReading.Failed(
            T(
                "Трябват две полукълба: едно от N и S и едно от E и W.",
                "Two hemispheres are needed: one of N and S, and one of E and W."
            )
        );

    private static PositionReading OnlyOneAngle() =>
        PositionReading.Failed(
            T(
                "Тук има само едно число, а трябват две: ширина и дължина, като 42.6977, 23.3219.",
                "This is only one number, and two are needed: latitude and longitude, such as 42.6977, 23.3219."
            )
        );

    private static PositionReading Unreadable() =>
        PositionReading.Failed(
            T(
                "Не разпознахме координати. Напишете ги като 42.6977, 23.3219 или 42°41'52\"N 23°19'19\"E, "
                    + "или поставете връзка към карта.",
                "No coordinates were recognised. Write them as 42.6977, 23.3219 or 42°41'52\"N 23°19'19\"E, "
                    + "or paste a link to a map."
            )
        );

    // The text may hold only separators, hemispheres and numbers, in any order, and a full stop at its end.
    [GeneratedRegex($@"^(?>{Separator}|{Hemisphere}|{Number}\s*{Unit})*\.?$")]
    private static partial Regex Grammar();
}

using System.Globalization;

namespace Unpopular.Places.Formats;

/// <summary>One number in written coordinates: an angle's degrees, its minutes or its seconds.</summary>
/// <param name="Unit">The sign that follows the number. It is empty when there is none.</param>
internal sealed record AnglePart(string Digits, string Unit)
{
    private const string Degree = "°";
    private const string Minute = "'";
    private const string Second = "\"";

    // A degree has 60 minutes, and a minute has 60 seconds.
    private const int Subdivisions = 60;

    private static readonly string[] UnitsInOrder = [Degree, Minute, Second];

    public bool IsMarkedAsDegrees => Unit == Degree;

    public bool IsMarkedAsMinutes => Unit == Minute;

    /// <summary>
    /// Adds up degrees, then perhaps minutes, then perhaps seconds. It gives null for parts that make no angle.
    /// </summary>
    public static double? AddUp(List<AnglePart> parts)
    {
        if (parts.Count == 0 || parts.Count > UnitsInOrder.Length)
            return null;

        var hasFractionBeforeTheLast = parts.SkipLast(1).Any(part => part.Digits.Contains('.'));
        if (hasFractionBeforeTheLast)
            return null;

        var angle = 0.0;
        foreach (var (rank, part) in parts.Index())
        {
            if (part.InDegrees(rank) is not { } degrees)
                return null;
            angle += degrees;
        }

        // The sign is read from the text, since the degrees of -0°30' are zero.
        var isNegative = parts[0].Digits.StartsWith('-');
        return isNegative ? -angle : angle;
    }

    /// <param name="rank">It is 0 for degrees, 1 for minutes and 2 for seconds.</param>
    private double? InDegrees(int rank)
    {
        var hasWrongUnit = Unit.Length > 0 && Unit != UnitsInOrder[rank];
        if (hasWrongUnit)
            return null;

        var value = double.Parse(Digits, CultureInfo.InvariantCulture);
        if (rank > 0 && value is < 0 or >= Subdivisions)
            return null;

        return Math.Abs(value) / Math.Pow(Subdivisions, rank);
    }
}

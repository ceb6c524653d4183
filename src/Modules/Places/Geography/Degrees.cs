using System.Globalization;

namespace Unpopular.Places.Geography;

/// <summary>
/// Reads and writes numbers for URLs and attributes, where a Bulgarian decimal comma would split them in two.
/// </summary>
internal static class Degrees
{
    public const double FullCircle = 360;

    public static string Format(double value) => value.ToString("0.######", CultureInfo.InvariantCulture);

    /// <summary>Writes every digit, and never an exponent.</summary>
    public static string Exact(double value)
    {
        // A small double is written with an exponent, and a decimal never is.
        var allDigits = value.ToString("R", CultureInfo.InvariantCulture);
        var asDecimal = decimal.Parse(allDigits, NumberStyles.Float, CultureInfo.InvariantCulture);
        return asDecimal.ToString(CultureInfo.InvariantCulture);
    }

    public static double? Parse(string text)
    {
        var isNumber = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value);
        return isNumber && double.IsFinite(value) ? value : null;
    }

    /// <summary>Reads numbers between commas. It gives none when any of them is not a number.</summary>
    public static double[] ParseList(string text)
    {
        var values = text.Split(',').Select(Parse).ToList();
        return values.Contains(null) ? [] : [.. values.OfType<double>()];
    }
}

using System.Globalization;

namespace Unpopular.Places.Geography;

/// <summary>Numbers in URLs and attributes, where a Bulgarian decimal comma would split them in two.</summary>
internal static class Degrees
{
    public static string Format(double value) => value.ToString("0.######", CultureInfo.InvariantCulture);

    /// <summary>Every digit, and never an exponent.</summary>
    public static string Exact(double value) =>
        decimal.Parse(
                value.ToString("R", CultureInfo.InvariantCulture),
                NumberStyles.Float,
                CultureInfo.InvariantCulture
            )
            .ToString(CultureInfo.InvariantCulture);

    public static double? Parse(string text) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : null;

    /// <summary>Numbers between commas; empty when any of them is not a number.</summary>
    public static double[] ParseList(string text)
    {
        var values = text.Split(',').Select(Parse).ToList();
        return values.Contains(null) ? [] : [.. values.OfType<double>()];
    }
}

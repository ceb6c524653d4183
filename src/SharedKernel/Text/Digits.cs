using System.Globalization;

namespace Unpopular.SharedKernel.Text;

public static class Digits
{
    /// <summary>Reads a number of digits alone, as ids are written, and gives null for anything else.</summary>
    public static long? Parse(string? text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}

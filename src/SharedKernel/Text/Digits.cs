using System.Globalization;

namespace Unpopular.SharedKernel.Text;

public static class Digits
{
    /// <summary>A number of digits alone, as ids are written; else null.</summary>
    public static long? Parse(string? text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) ? number : null;
}

using System.Globalization;

namespace Unpopular.Places.Exchange.ServeOgc;

/// <summary>A span of time, with both ends included.</summary>
internal sealed record OgcPeriod(DateTime From, DateTime To)
{
    private static readonly string[] Formats = ["yyyy-MM-dd'T'HH:mm:ss.FFFFFFFK", "yyyy-MM-dd"];

    /// <summary>Reads one moment, or two with a slash between them. One of the two may be open.</summary>
    public static OgcPeriod? Parse(string text)
    {
        var ends = text.Split('/');
        if (ends.Length > 2 || ends.All(IsOpen))
            return null;

        var from = ParseEnd(ends[0], whenOpen: DateTime.MinValue);
        var to = ParseEnd(ends[^1], whenOpen: DateTime.MaxValue);
        if (from is null || to is null || from > to)
            return null;

        return new OgcPeriod(from.Value, to.Value);
    }

    private static bool IsOpen(string end) => end is "" or "..";

    private static DateTime? ParseEnd(string end, DateTime whenOpen)
    {
        if (IsOpen(end))
            return DateTime.SpecifyKind(whenOpen, DateTimeKind.Utc);

        // An unescaped "+" of an offset arrives as a space.
        var text = end.Replace(' ', '+').ToUpperInvariant();
        var isValid = DateTimeOffset.TryParseExact(
            text,
            Formats,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var moment
        );
        return isValid ? moment.UtcDateTime : null;
    }
}

using System.Globalization;

namespace Unpopular.SharedKernel.Original;

/// <summary>One row of the dump, by column name. A column that is missing reads as SQL's null.</summary>
public sealed class DumpRow(IReadOnlyDictionary<string, string?> values)
{
    // Only PostgreSQL's own forms are read, since anything looser would have to guess between day and month.
    private static readonly string[] DateFormats =
    [
        "yyyy-MM-dd HH:mm:ss.FFFFFFzz",
        "yyyy-MM-dd HH:mm:ss.FFFFFFK",
        "yyyy-MM-dd",
    ];

    public string? this[string column] => values.GetValueOrDefault(column);

    public bool IsHidden => this["visible"] is "f" or "false";

    public DateTimeOffset? Date
    {
        get
        {
            var text = this["date"]?.Replace('T', ' ');
            var styles = DateTimeStyles.AssumeUniversal | DateTimeStyles.AllowWhiteSpaces;
            if (!DateTimeOffset.TryParseExact(text, DateFormats, CultureInfo.InvariantCulture, styles, out var date))
                return null;

            return date.ToUniversalTime();
        }
    }

    public long? Number(string column) =>
        long.TryParse(this[column], NumberStyles.Integer, CultureInfo.InvariantCulture, out var number) ? number : null;
}

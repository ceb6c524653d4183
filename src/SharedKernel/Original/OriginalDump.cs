using System.Globalization;
using Unpopular.SharedKernel.Security;

namespace Unpopular.SharedKernel.Original;

/// <summary>A module's part of importing the original site's dump. It commits by itself, and a second run changes nothing.</summary>
public interface IOriginalImporter
{
    /// <summary>Places are imported at 0.</summary>
    int Order { get; }

    Task ImportAsync(OriginalDump dump, CancellationToken cancellation);
}

/// <summary>One row, by column name. A column that is missing reads as SQL's null.</summary>
public sealed class DumpRow(IReadOnlyDictionary<string, string?> values)
{
    public string? this[string column] => values.GetValueOrDefault(column);

    public bool IsHidden => this["visible"] is "f" or "false";

    /// <summary>Only in PostgreSQL's own form: anything looser would have to guess between day and month.</summary>
    public DateTimeOffset? Date =>
        DateTimeOffset.TryParseExact(
            this["date"]?.Replace('T', ' '),
            ["yyyy-MM-dd HH:mm:ss.FFFFFFzz", "yyyy-MM-dd HH:mm:ss.FFFFFFK", "yyyy-MM-dd"],
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal | DateTimeStyles.AllowWhiteSpaces,
            out var date
        )
            ? date.ToUniversalTime()
            : null;

    public long? Number(string column) =>
        long.TryParse(this[column], NumberStyles.Integer, CultureInfo.InvariantCulture, out var number) ? number : null;
}

public sealed record DumpTable(IReadOnlyList<string> Columns, List<DumpRow> Rows);

/// <summary>The dump's tables, and what the modules have so far made of their rows, by the original's ids.</summary>
public sealed class OriginalDump(IReadOnlyDictionary<string, DumpTable> tables, Action<string> warn)
{
    public IReadOnlyDictionary<string, DumpTable> Tables => tables;

    /// <summary>Only those who have an account now.</summary>
    public Dictionary<long, Member> Members { get; } = [];

    public Dictionary<long, long> Places { get; } = [];

    public Dictionary<long, long> Comments { get; } = [];

    public Dictionary<long, long> Replies { get; } = [];

    public IReadOnlyList<DumpRow> Rows(string table) => tables.GetValueOrDefault(table)?.Rows ?? [];

    public Member? MemberIn(DumpRow row, string column = "user_id") =>
        row.Number(column) is { } id ? Members.GetValueOrDefault(id) : null;

    /// <summary>
    /// Someone without an account gets an id all the same, so that their likes count once each. It is the id that
    /// their account would get from a fuller dump.
    /// </summary>
    public Guid MemberIdIn(DumpRow row, string column = "user_id") =>
        MemberIn(row, column)?.Id
        ?? Guid.Parse($"00000000-0000-7000-8000-{(row.Number(column) ?? 0) & 0xFFFF_FFFF_FFFF:x12}");

    public long? PlaceIn(DumpRow row, string column = "place_id") =>
        row.Number(column) is { } id && Places.TryGetValue(id, out var placeId) ? placeId : null;

    public void Warn(string table, string? id, string what) => warn($"{table} {id}: {what}");
}

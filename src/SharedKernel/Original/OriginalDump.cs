using Unpopular.SharedKernel.Security;

namespace Unpopular.SharedKernel.Original;

/// <summary>
/// The tables of the original site's dump, and what the modules have so far made of their rows. The keys of its
/// dictionaries are the original site's ids.
/// </summary>
public sealed class OriginalDump(IReadOnlyDictionary<string, DumpTable> tables, Action<string> warn)
{
    // The last part of a GUID has room for twelve hexadecimal digits.
    private const long TwelveHexDigits = 0xFFFF_FFFF_FFFF;

    public IReadOnlyDictionary<string, DumpTable> Tables => tables;

    /// <summary>Holds only the people who have an account now.</summary>
    public Dictionary<long, Member> Members { get; } = [];

    public Dictionary<long, long> Places { get; } = [];

    public Dictionary<long, long> Comments { get; } = [];

    public Dictionary<long, long> Replies { get; } = [];

    public IReadOnlyList<DumpRow> Rows(string table) => tables.GetValueOrDefault(table)?.Rows ?? [];

    public Member? MemberIn(DumpRow row, string column = "user_id")
    {
        if (row.Number(column) is not { } originalId)
            return null;

        return Members.GetValueOrDefault(originalId);
    }

    /// <summary>
    /// Someone without an account gets an id all the same, so that their likes count once each. It is the id that
    /// their account would get from a fuller dump.
    /// </summary>
    public Guid MemberIdIn(DumpRow row, string column = "user_id")
    {
        if (MemberIn(row, column) is { } member)
            return member.Id;

        var originalId = row.Number(column) ?? 0;
        return Guid.Parse($"00000000-0000-7000-8000-{originalId & TwelveHexDigits:x12}");
    }

    public long? PlaceIn(DumpRow row, string column = "place_id")
    {
        if (row.Number(column) is not { } originalId)
            return null;

        return Places.TryGetValue(originalId, out var placeId) ? placeId : null;
    }

    public void Warn(string table, string? id, string what) => warn($"{table} {id}: {what}");
}

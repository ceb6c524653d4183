using System.Buffers.Text;
using System.Text;

namespace Unpopular.Places.Listing;

/// <summary>
/// Where a page ended: the last place's tier, sort key and id. The next page starts after those values and not
/// after a number of rows, so places that come or go meanwhile shift nothing.
/// </summary>
/// <param name="Key">A score, a number of likes, the ticks of a date, or the bits of a distance.</param>
internal sealed record Cursor(Sort Sort, int Tier, long Key, long Id)
{
    // A cursor comes from outside, and these bounds keep a made-up one from overflowing.
    private const int MostTiers = 10;
    private const int MostSeen = 100_000_000;

    /// <summary>How many places the earlier pages held. It plays no part in finding the next.</summary>
    public int Seen { get; init; }

    /// <summary>Gives null for a text that is no cursor, or is one of another sort.</summary>
    public static Cursor? Parse(string text, Sort sort)
    {
        if (!Base64Url.IsValid(text))
            return null;

        var parts = Encoding.ASCII.GetString(Base64Url.DecodeFromChars(text)).Split('.');
        if (parts[0] != sort.ToWireName())
            return null;

        var numbers = parts.Skip(1).Select(Digits.Parse).ToList();
        if (numbers is not [long tier, long key, long id, long seen] || tier >= MostTiers || seen >= MostSeen)
            return null;

        if (sort is Sort.Newest or Sort.Oldest && key > DateTime.MaxValue.Ticks)
            return null;

        return new Cursor(sort, (int)tier, key, id) { Seen = (int)seen };
    }

    public override string ToString() =>
        Base64Url.EncodeToString(Encoding.ASCII.GetBytes($"{Sort.ToWireName()}.{Tier}.{Key}.{Id}.{Seen}"));
}

using System.Buffers.Text;
using System.Text;

namespace Unpopular.Places.BrowseFeed;

/// <summary>
/// Where a page ended: the last place's tier, sort key and id. The next page starts after those values and not
/// after a number of rows, so places that come or go meanwhile shift nothing.
/// </summary>
/// <param name="Key">Likes, ticks, or the bits of a distance.</param>
internal sealed record Cursor(Sort Sort, int Tier, long Key, long Id)
{
    /// <summary>How many places the earlier pages held. It plays no part in finding the next.</summary>
    public int Seen { get; init; }

    public static Cursor? Parse(string text, Sort sort)
    {
        if (!Base64Url.IsValid(text))
            return null;
        var parts = Encoding.ASCII.GetString(Base64Url.DecodeFromChars(text)).Split('.');
        return
            parts is [var name, _, _, _, _]
            && name == sort.ToWireName()
            && Digits.Parse(parts[1]) is { } tier and < 10
            && Digits.Parse(parts[2]) is { } key
            && Digits.Parse(parts[3]) is { } id
            && Digits.Parse(parts[4]) is { } seen and < 100_000_000
            && (sort is not (Sort.Newest or Sort.Oldest) || key <= DateTime.MaxValue.Ticks)
            ? new(sort, (int)tier, key, id) { Seen = (int)seen }
            : null;
    }

    public override string ToString() =>
        Base64Url.EncodeToString(Encoding.ASCII.GetBytes($"{Sort.ToWireName()}.{Tier}.{Key}.{Id}.{Seen}"));
}

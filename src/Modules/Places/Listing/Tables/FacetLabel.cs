namespace Unpopular.Places.Listing;

/// <summary>
/// One label's part of a <see cref="Facet"/>. Its bits are numbered from 0, wherever they come to lie.
/// </summary>
/// <param name="Values">It has one bit for each of these.</param>
/// <param name="BitOf">Gives the bit of a place's value.</param>
/// <param name="WantedBits">Gives the bits of the values that a filter asks for.</param>
internal sealed record FacetLabel(
    IReadOnlyList<string> Values,
    Func<PlaceDetails, int> BitOf,
    Func<PlaceFilter, IEnumerable<int>> WantedBits
)
{
    public static FacetLabel Required<TLabel>(
        Func<PlaceDetails, TLabel> valueOf,
        Func<PlaceFilter, IReadOnlyList<TLabel>> wantedBy
    )
        where TLabel : struct, Enum
    {
        var values = Enum.GetValues<TLabel>();
        return new(
            WireName.All<TLabel>(),
            BitOf: details => Array.IndexOf(values, valueOf(details)),
            WantedBits: filter => wantedBy(filter).Select(value => Array.IndexOf(values, value))
        );
    }

    /// <summary>The bit after its values stands for "not known".</summary>
    public static FacetLabel Optional<TLabel>(
        Func<PlaceDetails, TLabel?> valueOf,
        Func<PlaceFilter, IReadOnlyList<TLabel>> wantedBy
    )
        where TLabel : struct, Enum
    {
        var known = Required(details => valueOf(details)!.Value, wantedBy);
        var unknownBit = known.Values.Count;
        return known with
        {
            Values = [.. known.Values, "unknown"],
            BitOf = details => valueOf(details) is null ? unknownBit : known.BitOf(details),
        };
    }
}

namespace Unpopular.Places.Listing;

/// <summary>Lays the labels' bits side by side, each after the last, so that no two can share one.</summary>
internal sealed class FacetLayout
{
    // A facet is a positive 32-bit integer.
    private const int MostBits = 31;

    private readonly List<(FacetLabel Label, int FirstBit)> _labels = [];
    private readonly int _provinceFirstBit;

    /// <exception cref="ArgumentException">The labels and the province do not fit into one number.</exception>
    public FacetLayout(params IReadOnlyList<FacetLabel> labels)
    {
        var usedBits = 0;
        foreach (var label in labels)
        {
            _labels.Add((label, usedBits));
            usedBits += label.Values.Count;
        }

        _provinceFirstBit = usedBits;
        usedBits += BitsToHold(Province.All.Count);
        if (usedBits > MostBits)
        {
            throw new ArgumentException(
                $"A facet has {MostBits} bits, and these labels need {usedBits}. Give the new label a column instead.",
                nameof(labels)
            );
        }
    }

    /// <summary>
    /// Names what each bit and each province's number means. When it changes, the stored facets must be rebuilt.
    /// </summary>
    public string Meaning
    {
        get
        {
            var labels = _labels.Select(placed => string.Join(',', placed.Label.Values));
            var provinces = string.Join(',', Province.All.Select(province => province.Slug));
            return string.Join(';', labels.Append(provinces));
        }
    }

    public int FacetOf(Place place)
    {
        var facet = BitsOf(Province.Find(place.Province));
        foreach (var (label, firstBit) in _labels)
            facet |= 1 << (firstBit + label.BitOf(place.Details));
        return facet;
    }

    /// <summary>A place has one bit of each label, so it matches when it has none of the unwanted ones.</summary>
    public FacetTest TestFor(PlaceFilter filter)
    {
        var mask = 0;
        foreach (var (label, firstBit) in _labels)
            mask |= UnwantedBits(label, filter) << firstBit;

        var provinceBits = ~0 << _provinceFirstBit;
        if (filter.Province is not null)
            mask |= provinceBits;
        return new FacetTest(mask, Value: BitsOf(filter.Province));
    }

    private static int BitsToHold(int number) => int.Log2(number) + 1;

    private static int UnwantedBits(FacetLabel label, PlaceFilter filter)
    {
        var wanted = label.WantedBits(filter).Aggregate(0, (bits, bit) => bits | (1 << bit));
        if (wanted == 0)
            return 0;

        var all = (1 << label.Values.Count) - 1;
        return all & ~wanted;
    }

    // Provinces are numbered from 1, and 0 is abroad.
    private int BitsOf(Province? province)
    {
        if (province is null)
            return 0;

        var number = Province.All.TakeWhile(other => other != province).Count() + 1;
        return number << _provinceFirstBit;
    }
}

namespace Unpopular.Places.Listing;

/// <summary>A place matches a filter when its facet, under the mask, is the value.</summary>
internal readonly record struct FacetTest(int Mask, int Value)
{
    public bool PassesAll => Mask == 0;

    public bool Passes(int facet) => (facet & Mask) == Value;
}

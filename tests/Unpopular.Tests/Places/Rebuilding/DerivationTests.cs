using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Unpopular.Places.Catalog;
using Unpopular.Places.Geography;
using Unpopular.Places.Listing;

namespace Unpopular.Tests.Places.Rebuilding;

public sealed class DerivationTests
{
    // When this fails, sites hold rows that the new rules would not make. Raise Derivation.Version, so that they
    // rebuild, and write the new pair here. After a change of the starter places, only the digest is new.
    [Fact]
    public void The_version_rises_when_places_get_other_rows()
    {
        var rows = StarterPlaces.Rows.Select(row => Describe(PlaceWith(row.Details)));

        var digest = SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(rows)));

        Assert.Equal((2, "C435FFD2D0094499"), (Derivation.Version, Convert.ToHexString(digest, 0, 8)));
    }

    // Release 1 stored these bits: 6 for the category, 5 for each other label, and then the province.
    [Fact]
    public void A_facet_has_a_bit_for_each_label_below_its_province()
    {
        var details = new PlaceDetails("Чешма", new(0, 0)) { Category = Category.Nature, Price = Price.Low };
        var place = PlaceWith(details) with { Province = Province.All[2].Slug };

        var facet = Facet.Of(place);

        Assert.Equal(0b11_10000_10000_00010_000100, facet);
    }

    [Fact]
    public void A_new_value_of_a_label_moves_the_bits_after_it()
    {
        var place = PlaceWith(new PlaceDetails("Чешма", new(0, 0)));
        var layout = new FacetLayout(LabelWith(values: 7, own: 6), LabelWith(values: 2, own: 0));

        var facet = layout.FacetOf(place);

        Assert.Equal(0b01_1000000, facet);
    }

    [Fact]
    public void A_new_value_of_a_label_changes_what_the_stored_facets_must_mean()
    {
        var before = new FacetLayout(LabelWith(values: 6, own: 0));
        var after = new FacetLayout(LabelWith(values: 7, own: 0));

        Assert.NotEqual(before.Meaning, after.Meaning);
    }

    [Fact]
    public void Labels_that_would_reach_into_the_province_are_refused()
    {
        var refusal = Assert.Throws<ArgumentException>(() => new FacetLayout(LabelWith(values: 27, own: 0)));

        Assert.StartsWith("A facet has 31 bits, and these labels need 32.", refusal.Message);
    }

    private static FacetLabel LabelWith(int values, int own) =>
        new([.. Enumerable.Range(0, values).Select(value => $"{value}")], _ => own, _ => []);

    private static Place PlaceWith(PlaceDetails details)
    {
        var place = new Place
        {
            Id = 1,
            Details = details,
            Likes = 3,
            Views = 40,
            Source = PlaceSource.Starter,
            CreatedAt = DateTimeOffset.UnixEpoch,
            LastChange = new(ChangeKind.Imported, AuthorId: null, DateTimeOffset.UnixEpoch),
        };
        return place.Derived();
    }

    // Processors differ in the last digit of a sine, so the point on the sphere is left out.
    private static string Describe(Place place)
    {
        var row = JsonSerializer.SerializeToNode(new ListingRow(place))!.AsObject();
        row.Remove(nameof(ListingRow.OnSphere));
        return row.ToJsonString();
    }
}

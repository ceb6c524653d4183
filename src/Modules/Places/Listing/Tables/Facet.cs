namespace Unpopular.Places.Listing;

/// <summary>
/// A place's labels and province as one number, so that any mix of them is counted and tested at once. Each value of
/// a label has a bit, and the province's number stands above them. A new label goes into <see cref="Layout"/>.
/// </summary>
internal static class Facet
{
    /// <summary>No place has this facet, so its row in <c>places.facets</c> counts all places.</summary>
    public const int AllPlaces = 0;

    public static readonly FacetLayout Layout = new(
        FacetLabel.Required(details => details.Category, filter => filter.Categories),
        FacetLabel.Optional(details => details.Price, filter => filter.Prices),
        FacetLabel.Optional(details => details.Access, filter => filter.Accesses),
        FacetLabel.Optional(details => details.Danger, filter => filter.Dangers)
    );

    public static int Of(Place place) => Layout.FacetOf(place);

    public static FacetTest TestFor(PlaceFilter filter) => Layout.TestFor(filter);
}

namespace Unpopular.Places.Formats;

/// <summary>The fields that GPX and KML have no element for, by the names that our import knows.</summary>
internal static class PlaceLabels
{
    public static IEnumerable<(string Name, string? Value)> Of(PlaceDetails details) =>
        [
            ("city", details.City),
            ("category", details.Category.ToWireName()),
            ("price", details.Price?.ToWireName()),
            ("access", details.Access?.ToWireName()),
            ("danger", details.Danger?.ToWireName()),
            ("isFragile", details.IsFragile ? "true" : null),
            ("properties", details.Properties),
        ];
}

namespace Unpopular.Places.Formats;

/// <summary>A value that GPX and KML have no element for, under the name by which our import knows it.</summary>
internal readonly record struct ExtraField(string Name, string? Value)
{
    /// <summary>The order is that of the columns in <see cref="CsvText"/>.</summary>
    public static IEnumerable<ExtraField> AllOf(PlaceDetails details) =>
        [
            new("city", details.City),
            new("category", details.Category.ToWireName()),
            new("price", details.Price?.ToWireName()),
            new("access", details.Access?.ToWireName()),
            new("danger", details.Danger?.ToWireName()),
            new("isFragile", details.IsFragile ? "true" : null),
            new("properties", details.Properties),
        ];

    /// <summary>It says "none" only where the title would otherwise give the imported place a kind.</summary>
    public static ExtraField KindOf(PlaceDetails details) =>
        new("kind", details.HasNoKind ? PlaceInput.NoKind : details.Kind?.ToWireName());
}

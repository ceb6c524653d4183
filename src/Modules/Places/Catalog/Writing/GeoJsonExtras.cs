namespace Unpopular.Places.Catalog;

/// <summary>What a GeoJSON Feature can say about a place, and a form cannot.</summary>
/// <param name="Properties">Its custom properties, as the text of a JSON object.</param>
internal readonly record struct GeoJsonExtras(double? Elevation, string? Properties);

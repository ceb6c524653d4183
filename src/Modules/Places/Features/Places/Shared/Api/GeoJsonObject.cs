namespace Unpopular.Places.Shared;

/// <summary>
/// A GeoJSON Feature or FeatureCollection, as RFC 7946 has them. It stands for one in the OpenAPI document.
/// </summary>
internal sealed record GeoJsonObject(string Type);

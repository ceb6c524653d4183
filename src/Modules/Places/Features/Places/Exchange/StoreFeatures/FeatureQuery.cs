using Unpopular.Places.Shared;

namespace Unpopular.Places.Exchange.StoreFeatures;

/// <summary>Stands for a query in the OpenAPI document.</summary>
/// <param name="Search">
/// Such as {"category":{"equals":"nature"}}, with equals, in, gt, gte, lt, lte, and, or and not.
/// </param>
internal sealed record FeatureQuery(GeoJsonObject Geometry, object? Search);

namespace Unpopular.Places.Exchange.StoreFeatures;

[OnlyReads]
[TakesMegabytes(GeoJson.MostMegabytes)]
internal sealed class FeaturesWithinEndpoint()
    : FeatureQueryEndpoint(
        "/features/within",
        new("Дава местата, които лежат в геометрията.", "Gives the places that lie within the geometry."),
        PlaceScan.Within
    );

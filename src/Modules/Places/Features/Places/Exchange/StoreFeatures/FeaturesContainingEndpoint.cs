namespace Unpopular.Places.Exchange.StoreFeatures;

[OnlyReads]
[TakesMegabytes(GeoJson.MostMegabytes)]
internal sealed class FeaturesContainingEndpoint()
    : FeatureQueryEndpoint(
        "/features/contains",
        new("Дава местата, които съдържат геометрията.", "Gives the places that contain the geometry."),
        PlaceScan.Containing
    );

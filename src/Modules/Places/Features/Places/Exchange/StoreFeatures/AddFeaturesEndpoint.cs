using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Exchange.StoreFeatures;

[TakesMegabytes(GeoJson.MostMegabytes)]
internal sealed class AddFeaturesEndpoint(AddFeaturesHandler handler, FeatureText text, Caller caller)
    : ApiEndpoint<StreamedText>(
        new(Http.POST, "/features", OpenTo.Verified, Doc)
        {
            Creates = true,
            Refuses = [409],
            RawBody = typeof(GeoJsonObject),
            Gives = [GeoJson.MediaType],
        }
    )
{
    private static readonly ApiDoc Doc = new(
        new(
            "Добавя Feature или FeatureCollection: всичко или нищо. Всеки има нужда от id и от title или name.",
            "Adds a Feature or a FeatureCollection, all or nothing. Each needs an id, and a title or name."
        )
    );

    protected override async Task<Result<StreamedText>> RunAsync(CancellationToken cancellation)
    {
        var features = await JsonValueAt.ReadAsync(HttpContext.Request.Body, FeatureInput.ReadAll, cancellation);
        if (features.IsRefused)
            return features.Refusal;

        var places = await handler.HandleAsync(features.Value, cancellation);
        if (places.IsRefused)
            return places.Refusal;

        // The answer has the form of the request: a Feature for a Feature, and a collection for a collection.
        if (features.Value is [{ IsWholeBody: true } feature])
            return OneFeature(feature, places.Value.Single());

        var written = places.Value.Select(Write).ToAsyncEnumerable();
        return new StreamedText(GeoJson.MediaType, FeatureCollectionText.Stream(written));
    }

    private StreamedText OneFeature(FeatureInput feature, Place place)
    {
        var id = Uri.EscapeDataString(feature.Id.Value.ToString());
        HttpContext.Response.Headers.Location = $"{ApiRoutes.Root}/features/{id}";
        return StreamedText.Of(GeoJson.MediaType, Write(place));
    }

    private string Write(Place place) => text.InStore(new AuthoredPlace(place.Revealed(), caller.SignedIn.Name));
}

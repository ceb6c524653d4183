using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Exchange.StoreFeatures;

[TakesMegabytes(GeoJson.MostMegabytes)]
internal sealed class ReplaceFeatureEndpoint(ReplaceFeatureHandler replace, DescribeFeatureHandler describe)
    : ApiEndpoint<StreamedText>(
        new(Http.PUT, "/features/{id}", OpenTo.Verified, Doc)
        {
            Refuses = [404, 409],
            RawBody = typeof(GeoJsonObject),
            Gives = [GeoJson.MediaType],
        }
    )
{
    private static readonly ApiDoc Doc = new(
        new("Заменя геометрията и всички свойства.", "Replaces the geometry and all properties."),
        FeatureIds.Parameter
    );

    protected override async Task<Result<StreamedText>> RunAsync(CancellationToken cancellation)
    {
        var feature = await JsonValueAt.ReadAsync(HttpContext.Request.Body, FeatureInput.Read, cancellation);
        if (feature.IsRefused)
            return feature.Refusal;

        var place = await replace.HandleAsync(FeatureIds.In(HttpContext.Request), feature.Value, cancellation);
        return await describe.HandleAsync(place, cancellation);
    }
}

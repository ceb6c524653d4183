using FastEndpoints;
using Marten;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Exchange.StoreFeatures;

internal sealed class GetFeatureEndpoint(IQuerySession session, DescribeFeatureHandler describe, Caller caller)
    : ApiEndpoint<StreamedText>(
        new(Http.GET, "/features/{id}", OpenTo.Anyone, Doc) { Refuses = [404], Gives = [GeoJson.MediaType] }
    )
{
    private static readonly ApiDoc Doc = new(
        new("Дава място като Feature.", "Gives a place as a Feature."),
        FeatureIds.Parameter
    );

    protected override async Task<Result<StreamedText>> RunAsync(CancellationToken cancellation)
    {
        var id = FeatureIds.In(HttpContext.Request);
        var placeId = await session.PlaceIdOfFeatureAsync(id, caller.Member, cancellation);
        var place = await session.FindPlaceAsync(placeId, caller.Member, cancellation);
        return await describe.HandleAsync(place, cancellation);
    }
}

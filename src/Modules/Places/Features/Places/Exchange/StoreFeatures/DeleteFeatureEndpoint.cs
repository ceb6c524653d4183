using FastEndpoints;
using Marten;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Exchange.StoreFeatures;

internal sealed class DeleteFeatureEndpoint(IDocumentSession session, PlaceChanges changes, Caller caller)
    : ApiEndpoint<Done>(new(Http.DELETE, "/features/{id}", OpenTo.Verified, Doc) { Refuses = [404] })
{
    private static readonly ApiDoc Doc = new(
        new("Изтрива мястото.", "Deletes the place."),
        FeatureIds.Parameter,
        PlaceParameters.Reason
    );

    protected override async Task<Result<Done>> RunAsync(CancellationToken cancellation)
    {
        var reason = PlaceParameters.ReadReason(Parameters);
        if (reason.IsRefused)
            return reason.Refusal;

        var id = FeatureIds.In(HttpContext.Request);
        var placeId = await session.PlaceIdOfFeatureAsync(id, caller.Member, cancellation);
        return await changes.DeleteAsync(placeId, reason.Value, cancellation);
    }
}

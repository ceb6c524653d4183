using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.DeletePlace;

internal sealed class DeletePlaceEndpoint(PlaceChanges changes) : ApiEndpoint<Done>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Изтрива място. То чака 30 дни в кошчето.", "Deletes a place. It waits in the bin for 30 days."),
        PlaceParameters.Id,
        PlaceParameters.Reason
    );

    private static readonly ApiRoute Declared = new(Http.DELETE, "/places/{id}", OpenTo.Verified, Doc)
    {
        Refuses = [404],
    };

    protected override async Task<Result<Done>> RunAsync(CancellationToken cancellation)
    {
        var reason = PlaceParameters.ReadReason(Parameters);
        if (reason.IsRefused)
            return reason.Refusal;

        return await changes.DeleteAsync(Segment("id"), reason.Value, cancellation);
    }
}

using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.ReviewHistory;

internal sealed class RevertEndpoint(RevertHandler handler, PlaceJsonMaker json)
    : ApiEndpoint<Reversion, PlaceJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Връща мястото към стара версия, като нова.",
            "Takes the place back to an old version, as a new one."
        ),
        PlaceParameters.Id,
        new ApiParameter("revision", new("Старата версия.", "The old version."), ApiValue.WholeNumber)
    );

    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/places/{id}/revisions/{revision}/restore",
        OpenTo.Verified,
        Doc
    )
    {
        Refuses = [404, 409],
    };

    protected override async Task<Result<PlaceJson>> RunAsync(Reversion request, CancellationToken cancellation)
    {
        var reverted = await handler.HandleAsync(Segment("id"), Segment("revision"), request, cancellation);
        return await json.OfAsync(reverted, cancellation);
    }
}

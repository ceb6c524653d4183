using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.RestoreFromBin;

internal sealed class RestorePlaceEndpoint(RestoreHandler handler, PlaceJsonMaker json)
    : ApiEndpoint<PlaceJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Връща място от кошчето: за автора му, освен ако не го е изтрил модератор, и за модераторите.",
            "Brings a place back from the bin, for its author unless a moderator deleted it, and for moderators."
        ),
        PlaceParameters.Id
    );

    private static readonly ApiRoute Declared = new(Http.POST, "/places/{id}/restore", OpenTo.Verified, Doc)
    {
        Refuses = [404, 409],
    };

    protected override async Task<Result<PlaceJson>> RunAsync(CancellationToken cancellation)
    {
        var restored = await handler.RestorePlaceAsync(Segment("id"), cancellation);
        return await json.OfAsync(restored, cancellation);
    }
}

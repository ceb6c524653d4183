using FastEndpoints;
using Unpopular.Community.Contracts;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.DeletePlace;

internal sealed class CountAdditionsEndpoint(CountAdditionsHandler handler) : ApiEndpoint<Additions>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Брои добавеното от други към ваше място: кое си отива с него и кое им остава.",
            "Counts what others have added to your place: what goes with it, and what they keep."
        ),
        PlaceParameters.Id
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/places/{id}/additions", OpenTo.Verified, Doc)
    {
        Refuses = [404],
    };

    protected override Task<Result<Additions>> RunAsync(CancellationToken cancellation) =>
        handler.HandleAsync(Segment("id"), cancellation);
}

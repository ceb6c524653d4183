using FastEndpoints;
using Unpopular.Community.Integration;
using Unpopular.Community.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.MarkPlaces;

internal sealed class GetMarksEndpoint(PublicPlaces places, MarkStates states) : ApiEndpoint<MarkState>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Казва дали сте харесали, запазили или посетили мястото.",
            "Tells whether you have liked, saved or visited the place."
        ),
        PlaceParameter.Id
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/places/{id}/marks", OpenTo.SignedIn, Doc)
    {
        Refuses = [404],
    };

    protected override async Task<Result<MarkState>> RunAsync(CancellationToken cancellation)
    {
        var place = await places.FindAsync(Segment("id"), cancellation);
        if (place.IsRefused)
            return place.Refusal;

        return await states.OfAsync(place.Value.Id, alongside: [], cancellation);
    }
}

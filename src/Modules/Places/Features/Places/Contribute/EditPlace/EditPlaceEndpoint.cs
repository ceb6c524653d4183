using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.EditPlace;

internal sealed class EditPlaceEndpoint(EditPlaceHandler handler, PlaceJsonMaker json)
    : ApiEndpoint<PlaceEdit, PlaceJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Променя посочените полета, ако version още е последната версия.",
            "Changes the given fields, if version is still the latest."
        ),
        PlaceParameters.Id
    );

    private static readonly ApiRoute Declared = new(Http.PUT, "/places/{id}", OpenTo.Verified, Doc)
    {
        Refuses = [404, 409],
    };

    protected override async Task<Result<PlaceJson>> RunAsync(PlaceEdit request, CancellationToken cancellation)
    {
        var edited = await handler.HandleAsync(new EditPlace(Segment("id"), request), cancellation);
        return await json.OfAsync(edited, cancellation);
    }
}

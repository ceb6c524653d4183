using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.ManagePhotos;

internal sealed class ChangePhotoEndpoint(ChangePhotoHandler handler, PlaceJsonMaker json)
    : ApiEndpoint<PhotoChange, PlaceJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Сменя надписа, автора или реда на снимка.", "Changes a photo's caption, credit or order."),
        PlaceParameters.Id,
        PhotoParameters.Id
    );

    private static readonly ApiRoute Declared = new(Http.PUT, "/places/{id}/photos/{photoId}", OpenTo.Verified, Doc)
    {
        Refuses = [404],
    };

    protected override async Task<Result<PlaceJson>> RunAsync(PhotoChange request, CancellationToken cancellation)
    {
        var changed = await handler.ChangeAsync(Segment("id"), Segment("photoId"), request, cancellation);
        return await json.OfAsync(changed, cancellation);
    }
}

using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Contribute.ManagePhotos;

internal sealed class RemovePhotoEndpoint(ChangePhotoHandler handler) : ApiEndpoint<Done>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Изтрива ваша снимка безвъзвратно. Чужда снимка чака 30 дни в кошчето.",
            "Deletes your photo for good. Another's photo waits in the bin for 30 days."
        ),
        PlaceParameters.Id,
        PhotoParameters.Id
    );

    private static readonly ApiRoute Declared = new(Http.DELETE, "/places/{id}/photos/{photoId}", OpenTo.Verified, Doc)
    {
        Refuses = [404],
    };

    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        handler.RemoveAsync(Segment("id"), Segment("photoId"), cancellation);
}

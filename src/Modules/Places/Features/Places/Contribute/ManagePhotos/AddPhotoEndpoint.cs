using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Contribute.ManagePhotos;

[TakesPhotos]
internal sealed class AddPhotoEndpoint(AddPhotoHandler handler, PublicAddress address)
    : ApiEndpoint<NewPhotoForm, PhotoJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Добавя снимка в JPEG, PNG, WebP, AVIF или HEIC.", "Adds a JPEG, PNG, WebP, AVIF or HEIC photo."),
        PlaceParameters.Id
    );

    private static readonly ApiRoute Declared = new(Http.POST, "/places/{id}/photos", OpenTo.Verified, Doc)
    {
        Creates = true,
        Refuses = [404, 413],
    };

    protected override async Task<Result<PhotoJson>> RunAsync(NewPhotoForm request, CancellationToken cancellation)
    {
        var added = await handler.HandleAsync(Segment("id"), request, cancellation);
        return added.Map(photo => PhotoJson.Of(photo, address));
    }
}

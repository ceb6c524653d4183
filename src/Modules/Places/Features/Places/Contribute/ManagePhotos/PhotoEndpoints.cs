using FastEndpoints;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Contribute.ManagePhotos;

[TakesPhotos]
internal sealed class AddPhotoEndpoint(ManagePhotosHandler handler, PublicAddress address)
    : ApiEndpoint<NewPhotoForm, PhotoJson>(
        new(
            Http.POST,
            "/places/{id}/photos",
            OpenTo.Verified,
            new(
                new("Добавя снимка в JPEG, PNG, WebP, AVIF или HEIC.", "Adds a JPEG, PNG, WebP, AVIF or HEIC photo."),
                PlaceParameters.Id
            )
        )
        {
            Creates = true,
            Refuses = [404, 413],
        }
    )
{
    protected override async Task<Result<PhotoJson>> RunAsync(NewPhotoForm request, CancellationToken cancellation) =>
        (await handler.AddAsync(Segment("id"), request, cancellation)).Map(photo => PhotoJson.Of(photo, address));
}

internal sealed class ChangePhotoEndpoint(ManagePhotosHandler handler, PlaceJsonMaker json)
    : ApiEndpoint<PhotoChange, PlaceJson>(
        new(
            Http.PUT,
            "/places/{id}/photos/{photoId}",
            OpenTo.Verified,
            new(
                new("Сменя надписа, автора или реда на снимка.", "Changes a photo's caption, credit or order."),
                PlaceParameters.Id,
                PhotoId
            )
        )
        {
            Refuses = [404],
        }
    )
{
    public static readonly ApiParameter PhotoId = new(
        "photoId",
        new("От photos на мястото.", "From the place's photos.")
    );

    protected override async Task<Result<PlaceJson>> RunAsync(PhotoChange request, CancellationToken cancellation) =>
        await json.OfAsync(
            await handler.ChangeAsync(Segment("id"), Segment("photoId"), request, cancellation),
            cancellation
        );
}

internal sealed class RemovePhotoEndpoint(ManagePhotosHandler handler)
    : ApiEndpoint<Done>(
        new(
            Http.DELETE,
            "/places/{id}/photos/{photoId}",
            OpenTo.Verified,
            new(
                new("Изтрива снимка безвъзвратно.", "Deletes a photo for good."),
                PlaceParameters.Id,
                ChangePhotoEndpoint.PhotoId
            )
        )
        {
            Refuses = [404],
        }
    )
{
    protected override async Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        (await handler.RemoveAsync(Segment("id"), Segment("photoId"), cancellation)).Map(_ => Done.Value);
}

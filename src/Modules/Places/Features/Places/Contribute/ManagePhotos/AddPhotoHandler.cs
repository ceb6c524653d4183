using Unpopular.SharedKernel.Photos;

namespace Unpopular.Places.Contribute.ManagePhotos;

/// <summary>Adds one photo to a place, for programs. The form saves all its photos at once, with the place.</summary>
internal sealed class AddPhotoHandler(
    PlaceChanges changes,
    PhotoProcessor processor,
    IPhotoStore store,
    TimeProvider clock
)
{
    public async Task<Result<Photo>> HandleAsync(string? placeId, NewPhotoForm form, CancellationToken cancellation)
    {
        // Processing a photo is slow, so all that can refuse it is checked first, and no lock is held meanwhile.
        var found = await changes.LoadEditableAsync(placeId, cancellation);
        if (found.IsRefused)
            return found.Refusal;
        if (IsFull(found.Value))
            return Uploads.TooMany;

        var labelErrors = Photo.CheckLabels(UserText.Tidy(form.Caption), UserText.Tidy(form.Credit));
        if (Refusal.Of(labelErrors) is { } invalid)
            return invalid;

        var processed = await processor.ProcessAsync(form.File, "file", Photo.Shape, cancellation);
        if (processed.IsRefused)
            return processed.Refusal;

        return await store.SaveAndUseAsync(
            processed.Value,
            stored => AttachAsync(placeId, stored, form, cancellation),
            cancellation
        );
    }

    private static bool IsFull(Place place) => place.Photos.Count >= Photo.MostOnAPlace;

    private async Task<Result<Photo>> AttachAsync(
        string? placeId,
        StoredPhoto stored,
        NewPhotoForm form,
        CancellationToken cancellation
    )
    {
        var locked = await changes.LockEditableAsync(placeId, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;

        var place = locked.Value;
        if (IsFull(place))
            return Uploads.TooMany;

        var photo = Photo.New(stored, clock.GetUtcNow()).Labelled(form.Caption, form.Credit);
        var withPhoto = place with { Photos = [.. place.Photos, photo] };

        // This cannot be cancelled, since a commit that might have happened must not lose its files.
        await changes.CommitAsync(place, withPhoto, ChangeKind.Edited, CancellationToken.None);
        return place.IsHidden ? photo.Hidden() : photo;
    }
}

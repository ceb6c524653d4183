using Unpopular.SharedKernel.Photos;

namespace Unpopular.Places.Contribute.ManagePhotos;

internal sealed class NewPhotoForm
{
    public IFormFile? File { get; init; }

    public string? Caption { get; init; }

    public string? Credit { get; init; }
}

/// <summary>What is left out stays as it is.</summary>
/// <param name="Index">Its place among the photos. 0 makes it the cover.</param>
internal sealed record PhotoChange(string? Caption, string? Credit, int? Index);

/// <summary>One photo at a time, for programs. The form does the same to all of them at once.</summary>
internal sealed class ManagePhotosHandler(
    PlaceChanges changes,
    PhotoProcessor processor,
    IPhotoStore store,
    TimeProvider clock
)
{
    public async Task<Result<Photo>> AddAsync(string? placeId, NewPhotoForm form, CancellationToken cancellation)
    {
        var seen = await changes.LoadEditableAsync(placeId, cancellation);
        if (seen.IsRefused)
            return seen.Refusal;
        if (seen.Value.Photos.Count >= Photo.MostOnAPlace)
            return Uploads.TooMany;
        if (Refusal.Of(new Photo("", default).Labelled(form.Caption, form.Credit).LabelErrors()) is { } invalid)
            return invalid;

        return await (await processor.ProcessAsync(form.File, "file", Photo.Shape, cancellation)).ThenAsync(processed =>
            store.SaveAndUseAsync(
                processed,
                async stored =>
                    await (await changes.LockEditableAsync(placeId, cancellation)).ThenAsync<Photo>(async place =>
                    {
                        if (place.Photos.Count >= Photo.MostOnAPlace)
                            return Uploads.TooMany;
                        var photo = Uploads.NewPhoto(stored, clock).Labelled(form.Caption, form.Credit);
                        // Not cancellable: a commit that might have happened must not lose its files.
                        await changes.CommitAsync(
                            place,
                            place with
                            {
                                Photos = [.. place.Photos, photo],
                            },
                            ChangeKind.Edited,
                            CancellationToken.None
                        );
                        return place.IsHidden ? photo.Hidden() : photo;
                    }),
                cancellation
            )
        );
    }

    public Task<Result<Place>> ChangeAsync(
        string? placeId,
        string? photoId,
        PhotoChange change,
        CancellationToken cancellation
    ) =>
        WithPhotoAsync(
            placeId,
            photoId,
            (photo, index, others) =>
            {
                var labelled = photo.Labelled(change.Caption ?? photo.Caption, change.Credit ?? photo.Credit);
                var misplaced =
                    change.Index < 0 || change.Index > others.Count
                        ? new FieldError(
                            "index",
                            T($"Трябва да е от 0 до {others.Count}.", $"Must be from 0 to {others.Count}.")
                        )
                        : null;
                if (Refusal.Of([.. labelled.LabelErrors(), misplaced]) is { } invalid)
                    return invalid;
                others.Insert(change.Index ?? index, labelled);
                return others;
            },
            cancellation
        );

    public Task<Result<Place>> RemoveAsync(string? placeId, string? photoId, CancellationToken cancellation) =>
        WithPhotoAsync(placeId, photoId, (_, _, others) => others, cancellation);

    private async Task<Result<Place>> WithPhotoAsync(
        string? placeId,
        string? photoId,
        Func<Photo, int, List<Photo>, Result<List<Photo>>> arrange,
        CancellationToken cancellation
    ) =>
        await (await changes.LockEditableAsync(placeId, cancellation)).ThenAsync(async place =>
        {
            var others = place.Photos.ToList();
            var index = others.FindIndex(photo => photo.Id == photoId);
            if (index < 0)
                return Refusal.NotFound(T("Мястото няма такава снимка.", "The place has no such photo."));
            others.RemoveAt(index);
            return await arrange(place.Photos[index], index, others)
                .MapAsync(photos =>
                    changes.CommitAsync(place, place with { Photos = photos }, ChangeKind.Edited, cancellation)
                );
        });
}

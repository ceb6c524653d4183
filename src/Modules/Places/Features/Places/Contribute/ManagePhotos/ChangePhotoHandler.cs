namespace Unpopular.Places.Contribute.ManagePhotos;

/// <summary>Changes or removes one photo, for programs. The form saves all its photos at once.</summary>
internal sealed class ChangePhotoHandler(PlaceChanges changes)
{
    private static Refusal NoSuchPhoto =>
        Refusal.NotFound(T("Мястото няма такава снимка.", "The place has no such photo."));

    public async Task<Result<Place>> ChangeAsync(
        string? placeId,
        string? photoId,
        PhotoChange change,
        CancellationToken cancellation
    )
    {
        var locked = await changes.LockEditableAsync(placeId, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;

        var place = locked.Value;
        var photos = place.Photos.ToList();
        var index = photos.FindIndex(other => other.Id == photoId);
        if (index < 0)
            return NoSuchPhoto;

        var photo = photos[index];
        var labelled = photo.Labelled(change.Caption ?? photo.Caption, change.Credit ?? photo.Credit);
        var indexError = CheckIndex(change.Index, last: photos.Count - 1);
        if (Refusal.Of([.. labelled.LabelErrors(), indexError]) is { } invalid)
            return invalid;

        photos.RemoveAt(index);
        photos.Insert(change.Index ?? index, labelled);
        return await changes.CommitAsync(place, place with { Photos = photos }, ChangeKind.Edited, cancellation);
    }

    public async Task<Result<Done>> RemoveAsync(string? placeId, string? photoId, CancellationToken cancellation)
    {
        var locked = await changes.LockEditableAsync(placeId, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;

        var place = locked.Value;
        List<Photo> others = [.. place.Photos.Where(photo => photo.Id != photoId)];
        if (others.Count == place.Photos.Count)
            return NoSuchPhoto;

        await changes.CommitAsync(place, place with { Photos = others }, ChangeKind.Edited, cancellation);
        return Done.Value;
    }

    private static FieldError? CheckIndex(int? index, int last)
    {
        if (index < 0 || index > last)
            return new FieldError("index", T($"Трябва да е от 0 до {last}.", $"Must be from 0 to {last}."));

        return null;
    }
}

using Marten;

namespace Unpopular.Places.Contribute.EditPlace;

/// <param name="Photos">When it is null, the photos stay as they are.</param>
/// <param name="SeenVersion">
/// The editor has been shown what changed up to this later version, and wants their own changes laid over it.
/// </param>
internal sealed record EditPlace(
    string? Id,
    PlaceEdit Input,
    IReadOnlyList<PhotoChoice>? Photos = null,
    int? SeenVersion = null
);

internal sealed class EditPlaceHandler(IDocumentSession session, PlaceChanges changes, Uploads uploads, Region region)
{
    public async Task<Result<Place>> HandleAsync(EditPlace edit, CancellationToken cancellation)
    {
        var locked = await changes.LockEditableAsync(edit.Id, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;
        if (edit.Input.CheckNote() is { } noteError)
            return Refusal.Invalid(noteError);
        if (edit.Input.Version is not { } startVersion)
            return PlaceRefusals.NoVersion;

        var place = locked.Value;
        var start = await session.LoadRevisionAsync(place, startVersion, cancellation);
        if (start is null)
            return PlaceRefusals.Outdated(place);

        var details = EditDetails(edit, start, place);
        if (details.IsRefused)
            return details.Refusal;

        var photos = await EditPhotosAsync(edit.Photos, start, place, cancellation);
        if (photos.IsRefused)
            return photos.Refusal;

        var edited = place with { Details = details.Value, Photos = photos.Value };
        return await changes.CommitAsync(place, edited, ChangeKind.Edited, cancellation, reason: edit.Input.Note);
    }

    /// <summary>Only the fields that this editor changed go over the latest version.</summary>
    private Result<PlaceDetails> EditDetails(EditPlace edit, Revision start, Place place)
    {
        var wanted = edit.Input.ApplyTo(start.Details, region);
        if (wanted.IsRefused)
            return wanted.Refusal;

        var hasSeenTheLatest = start.Version == place.Version || edit.SeenVersion == place.Version;
        if (!hasSeenTheLatest)
            return PlaceRefusals.Outdated(place);

        var changedFields = PlaceField.Changed(start.Details, wanted.Value);
        return PlaceField.Carry(changedFields, from: wanted.Value, onto: place.Details);
    }

    private async Task<Result<List<Photo>>> EditPhotosAsync(
        IReadOnlyList<PhotoChoice>? choices,
        Revision start,
        Place place,
        CancellationToken cancellation
    )
    {
        if (choices is null || choices.SequenceEqual(start.Photos.Select(PhotoChoice.Of)))
            return place.Photos.ToList();

        var merged = new PhotoMerge(start.Photos, place.Photos).Apply(choices);
        return await uploads.ClaimAsync(merged, place.Photos, cancellation);
    }
}

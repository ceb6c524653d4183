using Marten;

namespace Unpopular.Places.Contribute.EditPlace;

/// <param name="Photos">Null leaves them alone.</param>
/// <param name="SeenVersion">A later version whose changes the editor has been shown, and wants their own laid over.</param>
internal sealed record EditPlace(
    string? Id,
    PlaceEdit Input,
    IReadOnlyList<PhotoChoice>? Photos = null,
    int? SeenVersion = null
);

internal sealed class EditPlaceHandler(IDocumentSession session, PlaceChanges changes, Uploads uploads, Region region)
{
    public async Task<Result<Place>> HandleAsync(EditPlace command, CancellationToken cancellation) =>
        await (await changes.LockEditableAsync(command.Id, cancellation)).ThenAsync<Place>(async place =>
        {
            if (Refusal.Of(UserText.CheckLine("note", UserText.Tidy(command.Input.Note), 0, 500)) is { } invalid)
                return invalid;
            if (command.Input.Version is not { } version)
                return PlaceRefusals.NoVersion;
            if (await session.LoadRevisionAsync(place, version, cancellation) is not { } start)
                return PlaceRefusals.Outdated(place);
            var wanted = command.Input.ApplyTo(start.Details, region);
            if (wanted.IsRefused)
                return wanted.Refusal;

            var details = PlaceField.Carry(
                PlaceField.Changed(start.Details, wanted.Value),
                wanted.Value,
                place.Details
            );
            if (version != place.Version && command.SeenVersion != place.Version)
                return PlaceRefusals.Outdated(place);

            var photos =
                command.Photos is null || command.Photos.SequenceEqual(start.Photos.Select(PhotoChoice.Of))
                    ? new List<Photo>(place.Photos)
                    : await uploads.ClaimAsync(OverLatest(command.Photos, start, place), place.Photos, cancellation);
            return await photos.MapAsync(chosen =>
                changes.CommitAsync(
                    place,
                    place with
                    {
                        Details = details,
                        Photos = chosen,
                    },
                    ChangeKind.Edited,
                    cancellation,
                    reason: command.Input.Note
                )
            );
        });

    // Only what this editor changed goes over the latest photos: additions, removals, labels, and the order.
    private static List<PhotoChoice> OverLatest(IReadOnlyList<PhotoChoice> choices, Revision start, Place place)
    {
        var (then, now) = (start.Photos.ToDictionary(photo => photo.Id), place.Photos.ToDictionary(photo => photo.Id));
        var own = choices
            .Where(choice => now.ContainsKey(choice.Id) || !then.ContainsKey(choice.Id))
            .Select(choice =>
                then.TryGetValue(choice.Id, out var old)
                    ? new PhotoChoice(
                        choice.Id,
                        choice.Caption == old.Caption ? now[choice.Id].Caption : choice.Caption,
                        choice.Credit == old.Credit ? now[choice.Id].Credit : choice.Credit
                    )
                    : choice
            );
        List<PhotoChoice> merged =
        [
            .. own,
            .. place.Photos.Where(photo => !then.ContainsKey(photo.Id)).Select(PhotoChoice.Of),
        ];

        static int PlaceIn(IReadOnlyList<Photo> photos, PhotoChoice choice) =>
            photos.TakeWhile(photo => photo.Id != choice.Id).Count();
        var isReordered = !choices.SequenceEqual(choices.OrderBy(choice => PlaceIn(start.Photos, choice)));
        return isReordered ? merged : [.. merged.OrderBy(choice => PlaceIn(place.Photos, choice))];
    }
}

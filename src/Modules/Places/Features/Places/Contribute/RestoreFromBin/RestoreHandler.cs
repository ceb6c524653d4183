using Marten;
using Unpopular.Moderation.Contracts;

namespace Unpopular.Places.Contribute.RestoreFromBin;

/// <summary>Brings a place or a photo back from the bin for the caller.</summary>
internal sealed class RestoreHandler(
    IDocumentSession session,
    PlaceBin bin,
    PlaceChanges changes,
    Caller caller,
    TimeProvider clock
)
{
    private static Refusal NotInBin =>
        Refusal.NotFound(T("В кошчето няма такова нещо.", "There is no such thing in the bin."));

    private static Refusal DeletedByModerator =>
        Refusal.Forbidden(
            T(
                "Изтрито е от модератор и може да го върне само модератор, който не е авторът му.",
                "A moderator deleted it, and only a moderator who is not its author can bring it back."
            )
        );

    public async Task<Result<Place>> RestorePlaceAsync(string? id, CancellationToken cancellation)
    {
        if (Digits.Parse(id) is not { } placeId)
            return NotInBin;

        var member = caller.SignedIn;
        if (await session.BeginWriteAsync(member, cancellation) is { } gone)
            return gone;

        // A stranger does not learn that the place is in the bin.
        var binned = await session.LockBinnedPlaceAsync(placeId, cancellation);
        if (binned is null || !binned.Place.IsEditableBy(member))
            return NotInBin;
        if (!binned.IsRestorableBy(member))
            return DeletedByModerator;
        if (await bin.RestoreAsync(binned, cancellation) is { } refusal)
            return refusal;

        await changes.LogAsync(binned.Place, Measure.Restore, reason: null);
        await session.SaveChangesAsync(cancellation);
        return binned.Place.SeenBy(member);
    }

    public async Task<Result<Place>> RestorePhotoAsync(string? placeId, string? photoId, CancellationToken cancellation)
    {
        var locked = await changes.LockEditableAsync(placeId, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;

        var place = locked.Value;
        var inBin = await session.BinnedPhotosOfAsync(place.Id, cancellation);
        var binned = inBin.FirstOrDefault(photo => photo.Id == photoId);
        if (binned is null)
            return NotInBin;
        if (!binned.IsRestorableBy(caller.SignedIn))
            return DeletedByModerator;

        var change = new Change(ChangeKind.Edited, caller.SignedIn.Id, clock.GetUtcNow());
        var restored = await bin.RestoreAsync(binned, place, change);
        if (restored.IsRefused)
            return restored.Refusal;

        await changes.LogAsync(place, Measure.Restore, reason: null, binned.Photo);
        await session.SaveChangesAsync(cancellation);
        return restored.Value.SeenBy(caller.SignedIn);
    }
}

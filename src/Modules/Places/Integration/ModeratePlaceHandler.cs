using Marten;
using Unpopular.Moderation.Contracts;
using Unpopular.Places.Contracts;
using Wolverine;

namespace Unpopular.Places.Integration;

/// <summary>Hides, restores or deletes a place or a photo, and commits the event for the log with it.</summary>
public static class ModeratePlaceHandler
{
    public static async Task<MeasureOutcome> Handle(
        ModeratePlace command,
        IDocumentSession session,
        IMessageBus outbox,
        CancellationToken cancellation
    )
    {
        var taken = command.Taken;
        var standing = await session.PlaceIdOfAsync(taken.Target!, cancellation) is { } id
            ? await session.LockPlaceAsync(id, cancellation)
            : null;

        var refusal = standing is null
            ? await ApplyInBinAsync(taken, session, outbox, cancellation)
            : await ApplyAsync(taken, standing, session, outbox, cancellation);
        if (refusal is null)
            await outbox.PublishAsync(taken);

        return new MeasureOutcome(refusal);
    }

    private static async Task<Refusal?> ApplyAsync(
        MeasureTaken taken,
        Place place,
        IDocumentSession session,
        IMessageBus outbox,
        CancellationToken cancellation
    )
    {
        var writer = new PlaceWriter(session, outbox);
        if (taken.Target!.Type == TargetType.Photo)
            return await ApplyToPhotoAsync(taken, place, taken.Target.Id, writer);

        if (taken.Measure == Measure.Delete)
            await new PlaceBin(session, outbox).PutAsync(place, Deletion.Of(taken), cancellation);
        else
            await writer.SetHiddenAsync(place, isHidden: taken.Measure == Measure.Hide);

        return null;
    }

    private static async Task<Refusal?> ApplyInBinAsync(
        MeasureTaken taken,
        IDocumentSession session,
        IMessageBus outbox,
        CancellationToken cancellation
    )
    {
        var bin = new PlaceBin(session, outbox);
        if (taken is { Target.Type: TargetType.Photo, Measure: Measure.Restore })
            return await RestorePhotoFromBinAsync(taken, session, bin, cancellation);
        if (taken.Target!.Type == TargetType.Photo)
            return PlaceRefusals.Missing;

        var binned = await session.LockBinnedPlaceAsync(Digits.Parse(taken.Target.Id)!.Value, cancellation);
        if (binned is null || taken.Measure == Measure.Hide)
            return PlaceRefusals.Missing;
        if (taken.Measure == Measure.Restore)
            return await bin.RestoreAsync(binned, cancellation);

        session.Store(binned with { Deletion = binned.Deletion with { ById = taken.ActorId } });
        return null;
    }

    private static async Task<Refusal?> RestorePhotoFromBinAsync(
        MeasureTaken taken,
        IDocumentSession session,
        PlaceBin bin,
        CancellationToken cancellation
    )
    {
        var beforeLock = await session.LoadAsync<BinnedPhoto>(taken.Target!.Id, cancellation);
        if (beforeLock is null)
            return PlaceRefusals.Missing;

        var place = await session.LockPlaceAsync(beforeLock.PlaceId, cancellation);
        if (place is null)
            return Refusal.Conflict(T("Първо върнете мястото от кошчето.", "Bring its place back from the bin first."));

        var binned = await session.LoadAsync<BinnedPhoto>(beforeLock.Id, cancellation);
        if (binned is null)
            return PlaceRefusals.Missing;

        var restored = await bin.RestoreAsync(binned, place, new Change(ChangeKind.Edited, taken.ActorId, taken.At));
        return restored.Refusal;
    }

    private static async Task<Refusal?> ApplyToPhotoAsync(
        MeasureTaken taken,
        Place place,
        string photoId,
        PlaceWriter writer
    )
    {
        if (Locate(place, photoId) is not { } located)
            return PlaceRefusals.Missing;

        var shown = place.Photos.Where(photo => photo.Id != photoId).ToList();
        var hidden = place.HiddenPhotos.Where(other => other.Photo.Id != photoId).ToList();
        if (taken.Measure == Measure.Hide)
            hidden.Add(located);
        if (taken.Measure == Measure.Restore)
            shown.Insert(Math.Min(located.Index, shown.Count), located.Photo);

        var change = new Change(ChangeKind.Edited, taken.ActorId, taken.At);
        await writer.ReviseAsync(place, place with { Photos = shown, HiddenPhotos = hidden }, change);
        return null;
    }

    /// <summary>Finds a photo, shown or hidden, with the position that it has or had among the others.</summary>
    private static HiddenPhoto? Locate(Place place, string photoId)
    {
        var index = place.Photos.ToList().FindIndex(photo => photo.Id == photoId);
        if (index >= 0)
            return new HiddenPhoto(place.Photos[index], index);
        return place.HiddenPhotos.FirstOrDefault(hidden => hidden.Photo.Id == photoId);
    }
}

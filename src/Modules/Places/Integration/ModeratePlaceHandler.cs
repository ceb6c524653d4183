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
        var target = taken.Target!;
        if (await session.PlaceIdOfAsync(target, cancellation) is not { } id)
            return new MeasureOutcome(PlaceRefusals.Missing);

        var place = await session.LockPlaceAsync(id, cancellation);
        if (place is null)
            return new MeasureOutcome(PlaceRefusals.Missing);

        var writer = new PlaceWriter(session, outbox);
        if (target.Type == TargetType.Photo)
            await ApplyToPhotoAsync(taken, place, target.Id, writer);
        else if (taken.Measure == Measure.Delete)
            await writer.DeleteAsync(place);
        else
            await writer.SetHiddenAsync(place, isHidden: taken.Measure == Measure.Hide);

        await outbox.PublishAsync(taken);
        return new MeasureOutcome(Refusal: null);
    }

    private static async Task ApplyToPhotoAsync(MeasureTaken taken, Place place, string photoId, PlaceWriter writer)
    {
        if (Locate(place, photoId) is not { } located)
            return;

        var shown = place.Photos.Where(photo => photo.Id != photoId).ToList();
        var hidden = place.HiddenPhotos.Where(other => other.Photo.Id != photoId).ToList();
        if (taken.Measure == Measure.Hide)
            hidden.Add(located);
        if (taken.Measure == Measure.Restore)
            shown.Insert(Math.Min(located.Index, shown.Count), located.Photo);

        var change = new Change(ChangeKind.Edited, taken.ActorId, taken.At);
        await writer.ReviseAsync(place, place with { Photos = shown, HiddenPhotos = hidden }, change);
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

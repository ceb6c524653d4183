using Marten;
using Unpopular.Moderation.Contracts;
using Unpopular.Places.Contracts;
using Wolverine;

namespace Unpopular.Places.Integration;

/// <summary>Hides all that a member has in this module, or shows again what was hidden in that way.</summary>
public static class ModeratePlacesOfHandler
{
    public static async Task<MeasureOutcome> Handle(
        ModeratePlacesOf command,
        IDocumentSession session,
        IMessageBus outbox,
        CancellationToken cancellation
    )
    {
        var taken = command.Taken;
        var memberId = taken.AuthorId!.Value;
        await session.LockContributorAsync(memberId, cancellation);

        var hasChangedAny = await ChangeInBinAsync(taken, session, cancellation);
        var ownIds = await session.OwnPlaceIdsAsync(memberId, cancellation);
        var othersIds = await session.PlacesWithPhotosOfAsync(memberId, cancellation);
        var places = await session.LockPlacesAsync([.. ownIds, .. othersIds], cancellation);

        var writer = new PlaceWriter(session, outbox);

        foreach (var place in places)
        {
            var after = Changed(place, taken);
            if (after is null)
                continue;

            await writer.ReplaceAsync(place, after);
            hasChangedAny = true;
        }

        if (!hasChangedAny)
            return MeasureOutcome.NothingToChange;

        await outbox.PublishAsync(taken);
        return MeasureOutcome.Applied;
    }

    /// <summary>The member could otherwise bring a deleted place back into view.</summary>
    private static async Task<bool> ChangeInBinAsync(
        MeasureTaken taken,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var hasChangedAny = false;
        foreach (var binned in await session.LockBinnedPlacesNamingAsync(taken.AuthorId!.Value, cancellation))
        {
            if (Changed(binned.Place, taken) is not { } after)
                continue;

            session.Store(binned with { Place = after });
            hasChangedAny = true;
        }

        return hasChangedAny;
    }

    private static Place? Changed(Place place, MeasureTaken taken) =>
        taken.Measure == Measure.HideAll ? Hidden(place, taken.AuthorId!.Value) : Shown(place, taken.AuthorId!.Value);

    /// <summary>Gives null when nothing of the member's shows in the place.</summary>
    private static Place? Hidden(Place place, Guid memberId)
    {
        if (place.OwnerId == memberId)
            return place.IsHidden ? null : place with { IsHidden = true, IsHiddenWithAuthor = true };

        var theirs = place
            .Photos.Select((photo, index) => new HiddenPhoto(photo, index) { IsHiddenWithAuthor = true })
            .Where(hidden => hidden.Photo.AuthorId == memberId)
            .ToList();
        if (theirs.Count == 0)
            return null;

        var others = place.Photos.Where(photo => photo.AuthorId != memberId);
        return place with { Photos = [.. others], HiddenPhotos = [.. place.HiddenPhotos, .. theirs] };
    }

    /// <summary>What was hidden for a reason of its own stays hidden. Gives null when that leaves nothing.</summary>
    private static Place? Shown(Place place, Guid memberId)
    {
        if (place.OwnerId == memberId)
            return place.IsHiddenWithAuthor ? place with { IsHidden = false, IsHiddenWithAuthor = false } : null;

        var theirs = place
            .HiddenPhotos.Where(hidden => hidden.IsHiddenWithAuthor && hidden.Photo.AuthorId == memberId)
            .ToList();
        if (theirs.Count == 0)
            return null;

        return theirs.Aggregate(place, (shown, hidden) => shown.WithShown(hidden));
    }
}

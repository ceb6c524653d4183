using Marten;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Places.Catalog;

/// <summary>
/// Changes a stored place on behalf of the caller. It checks that they may, hands the change to the
/// <see cref="PlaceWriter"/>, and logs it when a moderator changes another's place.
/// </summary>
internal sealed class PlaceChanges(
    IDocumentSession session,
    PlaceWriter writer,
    PlaceBin bin,
    IMartenOutbox outbox,
    Caller caller,
    TimeProvider clock
)
{
    /// <summary>Takes no lock, so it can refuse before any work is spent on someone who may not edit.</summary>
    public async Task<Result<Place>> LoadEditableAsync(string? id, CancellationToken cancellation)
    {
        var found = await session.FindPlaceAsync(id, caller.Member, cancellation);
        return OnlyIfEditable(found);
    }

    /// <summary>Gives the place as it is now. No one else can change it until the transaction ends.</summary>
    public async Task<Result<Place>> LockAsync(long id, CancellationToken cancellation)
    {
        if (await session.BeginWriteAsync(caller.SignedIn, cancellation) is { } gone)
            return gone;

        var place = await session.LockPlaceAsync(id, cancellation);
        if (place is null || !place.IsVisibleTo(caller.Member))
            return PlaceRefusals.Missing;

        return place.SeenBy(caller.Member);
    }

    public async Task<Result<Place>> LockEditableAsync(string? id, CancellationToken cancellation)
    {
        var seen = await LoadEditableAsync(id, cancellation);
        if (seen.IsRefused)
            return seen;

        var locked = await LockAsync(seen.Value.Id, cancellation);
        return OnlyIfEditable(locked);
    }

    /// <summary>Commits a new version of a locked place, unless nothing differs.</summary>
    /// <param name="authorId">The version's author, who by default is the caller.</param>
    /// <param name="reason">It goes into the log when a moderator changes another's place.</param>
    public async Task<Place> CommitAsync(
        Place before,
        Place after,
        ChangeKind kind,
        CancellationToken cancellation,
        Guid? authorId = null,
        string? reason = null
    )
    {
        var isMovedByCaller =
            kind != ChangeKind.Suggested && after.Revealed().Details.Position != before.Revealed().Details.Position;
        if (isMovedByCaller && !before.Details.IsFragile)
        {
            var spots = await KnownSpots.OfAsync(caller.SignedIn, session, cancellation);
            after = spots.Guard(after);
        }

        var latest = before;
        if (PlaceWriter.WouldChange(before, after))
        {
            var change = new Change(kind, authorId ?? caller.SignedIn.Id, clock.GetUtcNow());
            latest = await writer.ReviseAsync(before, after, change);

            // The decision on a suggestion has an entry of its own.
            if (kind != ChangeKind.Suggested)
                await LogChangesAsync(before, latest, reason);
        }

        await session.SaveChangesAsync(cancellation);
        return latest;
    }

    /// <summary>Puts a place of the caller's in the bin, or any place for a moderator, and commits.</summary>
    public async Task<Result<Done>> DeleteAsync(string? id, string reason, CancellationToken cancellation)
    {
        var locked = await LockEditableAsync(id, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;

        await bin.PutAsync(locked.Value, new Deletion(caller.SignedIn.Id, clock.GetUtcNow()), cancellation);
        await LogAsync(locked.Value, Measure.Delete, reason);
        return await session.CommitAsync(cancellation);
    }

    /// <summary>Whatever is done to another's place is a moderator's measure, and is logged.</summary>
    public async Task LogAsync(Place place, Measure measure, string? reason, Photo? photo = null)
    {
        if (place.OwnerId == caller.SignedIn.Id)
            return;

        var target = photo?.Target ?? place.Target;
        var authorId = photo?.AuthorId ?? place.OwnerId;
        var taken = MeasureTaken.By(caller.SignedIn, clock, measure, target, place.Details.Title, reason, authorId);
        await outbox.PublishAsync(taken);
    }

    private static Measure? MeasureOn(Photo photo, Place after)
    {
        var now = after.Photos.FirstOrDefault(other => other.Id == photo.Id);
        if (now is null)
            return Measure.Delete;

        var isRelabelled = now.Caption != photo.Caption || now.Credit != photo.Credit;
        return isRelabelled ? Measure.Edit : null;
    }

    private Result<Place> OnlyIfEditable(Result<Place> found) =>
        found.IsRefused || found.Value.IsEditableBy(caller.Member) ? found : PlaceRefusals.NotYours;

    // Each photo gets an entry of its own, since a measure settles the reports on its target.
    private async Task LogChangesAsync(Place before, Place after, string? reason)
    {
        var hasLoggedAPhoto = false;
        foreach (var photo in before.Photos)
        {
            if (MeasureOn(photo, after) is not { } measure)
                continue;

            await LogAsync(before, measure, reason, photo);
            hasLoggedAPhoto = true;
        }

        if (!hasLoggedAPhoto || before.Details != after.Details)
            await LogAsync(before, Measure.Edit, reason);
    }
}

using Marten;
using Unpopular.Moderation.Contracts;
using Unpopular.Places.Administer;
using Unpopular.Places.ViewPlace;
using Unpopular.SharedKernel.Photos;
using Wolverine.Marten;

namespace Unpopular.Places.Catalog;

/// <summary>The one way in which a stored place is changed or deleted.</summary>
internal sealed class PlaceChanges(IDocumentSession session, IMartenOutbox outbox, Caller caller, TimeProvider clock)
{
    public static Refusal NotYours =>
        Refusal.Forbidden(
            T(
                "Само авторът или модератор може да променя това място. Можете да предложите промяна.",
                "Only its author or a moderator may change this place. You can suggest a change."
            )
        );

    /// <summary>Refuses early, before any work is spent on someone who may not.</summary>
    public async Task<Result<Place>> LoadEditableAsync(string? id, CancellationToken cancellation)
    {
        var found = await GetPlaceHandler.Handle(new(id, caller.Member), session, cancellation);
        return found.IsRefused || found.Value.IsEditableBy(caller.Member) ? found : NotYours;
    }

    /// <summary>The place as it is now, which no one else changes until the transaction ends.</summary>
    public async Task<Result<Place>> LockAsync(long id, CancellationToken cancellation)
    {
        if (await session.BeginWriteAsync(caller.SignedIn, cancellation) is { } gone)
            return gone;
        return
            await session.LockPlacesAsync([id], cancellation) is [var place]
            && (!place.IsHidden || place.IsEditableBy(caller.Member))
            ? place.SeenBy(caller.Member)
            : GetPlaceHandler.Missing;
    }

    public async Task<Result<Place>> LockEditableAsync(string? id, CancellationToken cancellation) =>
        await (await LoadEditableAsync(id, cancellation)).ThenAsync(async seen =>
            await LockAsync(seen.Id, cancellation) is var locked
            && (locked.IsRefused || locked.Value.IsEditableBy(caller.Member))
                ? locked
                : NotYours
        );

    /// <summary>What is done to another's place is a moderator's measure.</summary>
    public async Task LogAsync(Place place, Measure measure, string? reason, Photo? photo = null)
    {
        if (place.OwnerId != caller.SignedIn.Id)
            await outbox.PublishAsync(
                MeasureTaken.By(
                    caller.SignedIn,
                    clock,
                    measure,
                    photo?.Target ?? place.Target,
                    place.Details.Title,
                    reason,
                    photo?.AuthorId ?? place.OwnerId
                )
            );
    }

    /// <summary>Commits a new version, unless nothing differs. The files of photos that it drops are deleted.</summary>
    /// <param name="authorId">By default the caller.</param>
    /// <param name="reason">For the log, when a moderator changes another's place.</param>
    public async Task<Place> CommitAsync(
        Place before,
        Place after,
        ChangeKind kind,
        CancellationToken cancellation,
        Guid? authorId = null,
        string? reason = null
    )
    {
        if (Difference.Between(Revision.Of(before), Revision.Of(after)).Count > 0)
        {
            after = session.Supersede(before, after, new(kind, authorId ?? caller.SignedIn.Id, clock.GetUtcNow()));
            await outbox.PublishAsync(session.SavePlaces([after]));
            if (after.IsHidden)
                await outbox.PublishAsync(new VisibilityChanged(after.Id));
            if (kind != ChangeKind.Suggested)
                await LogChangesAsync(before, after, reason);
            foreach (var dropped in before.Photos.ExceptBy(after.Photos.Select(photo => photo.Id), photo => photo.Id))
            {
                if (dropped.Stored is { } stored)
                    await outbox.PublishAsync(new DeletePhoto(stored));
            }
        }

        await session.SaveChangesAsync(cancellation);
        return after;
    }

    // Each against its own target, since a measure settles the reports on that.
    private async Task LogChangesAsync(Place before, Place after, string? reason)
    {
        var touched = before
            .Photos.Select(photo => (Photo: photo, Now: after.Photos.FirstOrDefault(other => other.Id == photo.Id)))
            .Where(pair => (pair.Photo.Caption, pair.Photo.Credit) != (pair.Now?.Caption, pair.Now?.Credit))
            .ToList();
        foreach (var (photo, now) in touched)
            await LogAsync(before, now is null ? Measure.Delete : Measure.Edit, reason, photo);
        if (touched.Count == 0 || before.Details != after.Details)
            await LogAsync(before, Measure.Edit, reason);
    }
}

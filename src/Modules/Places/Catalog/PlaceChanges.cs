using Marten;
using Unpopular.Places.ViewPlace;
using Unpopular.SharedKernel.Photos;
using Wolverine.Marten;

namespace Unpopular.Places.Catalog;

/// <summary>The one way in which a stored place is changed or deleted.</summary>
internal sealed class PlaceChanges(IDocumentSession session, IMartenOutbox outbox, Caller caller, TimeProvider clock)
{
    public static Refusal NotYours => Refusal.Forbidden(T(
        "Само авторът или администратор може да променя това място. Можете да предложите промяна.",
        "Only its author or an admin may change this place. You can suggest a change."));

    /// <summary>Refuses early, before any work is spent on someone who may not.</summary>
    public async Task<Result<Place>> LoadEditableAsync(string? id, CancellationToken cancellation)
    {
        var found = await GetPlaceHandler.Handle(new(id), session, cancellation);
        return found.IsRefused || found.Value.IsEditableBy(caller.Member) ? found : NotYours;
    }

    /// <summary>The place as it is now, which no one else changes until the transaction ends.</summary>
    public async Task<Result<Place>> LockAsync(long id, CancellationToken cancellation)
    {
        if (await session.BeginWriteAsync(caller.SignedIn, cancellation) is { } gone) return gone;
        return await session.LockPlacesAsync([id], cancellation) is [{ IsHidden: false } place] ? place : GetPlaceHandler.Missing;
    }

    public async Task<Result<Place>> LockEditableAsync(string? id, CancellationToken cancellation) =>
        await (await LoadEditableAsync(id, cancellation)).ThenAsync(async seen =>
            await LockAsync(seen.Id, cancellation) is var locked && (locked.IsRefused || locked.Value.IsEditableBy(caller.Member)) ? locked : NotYours);

    /// <summary>Commits a new version, unless nothing differs. The files of photos that it drops are deleted.</summary>
    /// <param name="authorId">By default the caller.</param>
    public async Task<Place> CommitAsync(Place before, Place after, ChangeKind kind, CancellationToken cancellation, Guid? authorId = null)
    {
        if (Difference.Between(Revision.Of(before), Revision.Of(after)).Count > 0)
        {
            after = session.Supersede(before, after, new(kind, authorId ?? caller.SignedIn.Id, clock.GetUtcNow()));
            await outbox.PublishAsync(session.SavePlaces([after]));
            foreach (var dropped in before.Photos.ExceptBy(after.Photos.Select(photo => photo.Id), photo => photo.Id))
            {
                if (dropped.Stored is { } stored) await outbox.PublishAsync(new DeletePhoto(stored));
            }
        }

        await session.SaveChangesAsync(cancellation);
        return after;
    }
}

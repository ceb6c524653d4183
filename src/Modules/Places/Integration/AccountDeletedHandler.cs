using Marten;
using Marten.Patching;
using Unpopular.Accounts.Contracts;
using Unpopular.SharedKernel.Photos;
using Wolverine;
using Wolverine.Attributes;

namespace Unpopular.Places.Integration;

/// <summary>
/// Erases a former member's name and drafts, and either deletes their places or leaves them to no one.
/// </summary>
public static class AccountDeletedHandler
{
    // Waiting messages are stored with the name of their queue, so it must never change.
    [StickyHandler("unpopular.places.followmembers.membereventshandler")]
    public static async Task Handle(
        AccountDeleted deleted,
        IDocumentSession session,
        IMessageBus outbox,
        CancellationToken cancellation
    )
    {
        var memberId = deleted.MemberId;
        await session.LockContributorAsync(memberId, cancellation);
        session.Store(new Contributor(memberId, Name: null, NamedAt: default));
        session.DeleteWhere<Suggestion>(suggestion => suggestion.AuthorId == memberId);
        ImportDraft.DeleteAllOf(memberId, session);
        await DeleteUploadsAsync(memberId, session, outbox, cancellation);

        // While the bin is locked, no moderator can bring one of the member's places back unnoticed.
        await session.LockBinnedPlacesNamingAsync(memberId, cancellation);

        var writer = new PlaceWriter(session, outbox);
        var bin = new PlaceBin(session, outbox);
        if (deleted.KeepsContent)
            await DisownPlacesAsync(memberId, session, writer, cancellation);
        else
            await DeletePlacesAsync(memberId, session, writer, bin, cancellation);

        await ClearBinAsync(deleted, session, bin, cancellation);
    }

    /// <summary>What the member has in the bin goes for good, even if they leave their other places behind.</summary>
    private static async Task ClearBinAsync(
        AccountDeleted deleted,
        IDocumentSession session,
        PlaceBin bin,
        CancellationToken cancellation
    )
    {
        var memberId = deleted.MemberId;
        foreach (var binned in await session.LockBinnedPlacesNamingAsync(memberId, cancellation))
        {
            if (binned.OwnerId == memberId)
                await bin.EraseAsync(binned.Place, cancellation);
            else
                await bin.EraseTracesAsync(binned, memberId, keepsPhotos: deleted.KeepsContent);
        }

        var photos = await session
            .Query<BinnedPhoto>()
            .Where(photo => photo.AuthorId == memberId)
            .ToListAsync(cancellation);
        foreach (var photo in photos)
            await bin.EraseAsync(photo);
    }

    private static async Task DeleteUploadsAsync(
        Guid memberId,
        IDocumentSession session,
        IMessageBus outbox,
        CancellationToken cancellation
    )
    {
        var uploads = await session.Query<Upload>().Where(one => one.OwnerId == memberId).ToListAsync(cancellation);
        session.DeleteWhere<Upload>(upload => upload.OwnerId == memberId);
        foreach (var upload in uploads)
            await outbox.PublishAsync(new DeletePhoto(upload.Photo.Stored!));
    }

    private static async Task DisownPlacesAsync(
        Guid memberId,
        IDocumentSession session,
        PlaceWriter writer,
        CancellationToken cancellation
    )
    {
        var ownIds = await session.OwnPlaceIdsAsync(memberId, cancellation);
        var places = await session.LockPlacesAsync(ownIds, cancellation);
        var suggestions = await session
            .Query<Suggestion>()
            .Where(suggestion => suggestion.OwnerId == memberId)
            .ToListAsync(cancellation);

        session.Store(suggestions.Select(suggestion => suggestion with { OwnerId = null }));
        await writer.SaveAsync(places.Select(place => place with { OwnerId = null }));
    }

    private static async Task DeletePlacesAsync(
        Guid memberId,
        IDocumentSession session,
        PlaceWriter writer,
        PlaceBin bin,
        CancellationToken cancellation
    )
    {
        // Both kinds are locked at once, since two rounds of locks could deadlock with a rebuild.
        var ownIds = await session.OwnPlaceIdsAsync(memberId, cancellation);
        var othersIds = await session.PlacesWithPhotosOfAsync(memberId, cancellation);
        await session.LockPlaceRowsAsync([.. ownIds, .. othersIds], cancellation);

        // A merge may have moved more of the member's photos while this waited for the locks.
        othersIds = await session.PlacesWithPhotosOfAsync(memberId, cancellation);
        var othersPlaces = await session.LockPlacesAsync(othersIds, cancellation);
        var ownPlaces = await session.LoadManyAsync<Place>(cancellation, ownIds);

        foreach (var place in othersPlaces)
            await writer.ErasePhotosOfAsync(place, memberId);
        foreach (var place in ownPlaces)
            await bin.EraseAsync(place, cancellation);

        // This is a patch, since a merge may be leading the link on to another place.
        foreach (var merged in await session.MergedPlacesOfAsync(memberId, cancellation))
            session.Patch<MergedPlace>(merged.Id).Delete(stored => stored.Dropped!);
    }
}

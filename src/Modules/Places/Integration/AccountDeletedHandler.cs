using Marten;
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

        var writer = new PlaceWriter(session, outbox);
        if (deleted.KeepsContent)
            await DisownPlacesAsync(memberId, session, writer, cancellation);
        else
            await DeletePlacesAsync(memberId, session, writer, cancellation);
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
        var places = await LockOwnPlacesAsync(memberId, session, cancellation);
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
        CancellationToken cancellation
    )
    {
        var ownPlaces = await LockOwnPlacesAsync(memberId, session, cancellation);
        var othersIds = await session.PlacesWithPhotosOfAsync(memberId, cancellation);
        var othersPlaces = await session.LockPlacesAsync(othersIds, cancellation);

        foreach (var place in othersPlaces)
            await writer.ErasePhotosOfAsync(place, memberId);
        foreach (var place in ownPlaces)
            await writer.DeleteAsync(place);
    }

    private static async Task<IReadOnlyList<Place>> LockOwnPlacesAsync(
        Guid memberId,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var ids = await session
            .Query<Place>()
            .Where(place => place.OwnerId == memberId)
            .Select(place => place.Id)
            .ToListAsync(cancellation);
        return await session.LockPlacesAsync(ids, cancellation);
    }
}

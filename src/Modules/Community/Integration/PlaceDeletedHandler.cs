using Unpopular.Community.Comments;
using Unpopular.Community.Lists;
using Unpopular.Community.Locking;
using Unpopular.Community.Marks;
using Unpopular.Community.Notes;
using Unpopular.Community.Notifications;

namespace Unpopular.Community.Integration;

/// <summary>Erases what this module holds about a place that is gone for good, apart from notes and lists.</summary>
public static class PlaceDeletedHandler
{
    public static async Task Handle(PlaceDeleted deleted, IDocumentSession session, CancellationToken cancellation)
    {
        var placeId = deleted.PlaceId;
        await session.LockPlaceAsync(placeId, cancellation);

        // The title is its author's text, so it is kept only when someone needs it.
        var isRemembered = await IsRememberedAsync(placeId, session, cancellation);
        session.Store(new Tombstone($"{placeId}") { Title = isRemembered ? deleted.Title ?? "" : null });

        session.Delete<LikeTally>(placeId);
        session.DeleteWhere<Mark>(mark => mark.PlaceId == placeId);
        session.DeleteWhere<Comment>(comment => comment.PlaceId == placeId);
        session.DeleteWhere<Vote>(vote => vote.PlaceId == placeId);
        session.DeleteWhere<Note>(note => note.PlaceId == placeId && note.Text == "");
        session.DeleteWhere<Notification>(notification => notification.PlaceId == placeId);
    }

    private static async Task<bool> IsRememberedAsync(
        long placeId,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        await session.Query<Note>().AnyAsync(note => note.PlaceId == placeId && note.Text != "", cancellation)
        || await session.Query<NamedList>().AnyAsync(list => list.PlaceIds.Contains(placeId), cancellation);
}

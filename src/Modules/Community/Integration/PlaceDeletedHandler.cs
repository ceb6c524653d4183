using Marten.Patching;
using Unpopular.Community.Comments;
using Unpopular.Community.Lists;
using Unpopular.Community.Locking;
using Unpopular.Community.Marks;
using Unpopular.Community.Notes;
using Unpopular.Community.Notifications;

namespace Unpopular.Community.Integration;

/// <summary>Erases all that this module holds about a deleted place.</summary>
public static class PlaceDeletedHandler
{
    public static async Task Handle(PlaceDeleted deleted, IDocumentSession session, CancellationToken cancellation)
    {
        var placeId = deleted.PlaceId;
        await session.LockPlaceAsync(placeId, cancellation);

        session.Store(new Tombstone($"{placeId}"));
        session.Delete<LikeTally>(placeId);
        session.DeleteWhere<Mark>(mark => mark.PlaceId == placeId);
        session.DeleteWhere<Comment>(comment => comment.PlaceId == placeId);
        session.DeleteWhere<Vote>(vote => vote.PlaceId == placeId);
        session.DeleteWhere<Note>(note => note.PlaceId == placeId);
        session.DeleteWhere<Notification>(notification => notification.PlaceId == placeId);
        session.Patch<NamedList>(list => list.PlaceIds.Contains(placeId)).Remove(list => list.PlaceIds, placeId);
    }
}

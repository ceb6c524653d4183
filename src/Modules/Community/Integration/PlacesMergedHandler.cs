using Unpopular.Community.Comments;
using Unpopular.Community.Lists;
using Unpopular.Community.Locking;
using Unpopular.Community.Marks;
using Unpopular.Community.Notes;
using Unpopular.Community.Notifications;
using Wolverine;

namespace Unpopular.Community.Integration;

/// <summary>
/// Moves all that members have left on a duplicate to the place that stays. A second run finds nothing left on the
/// duplicate, and so changes nothing.
/// </summary>
public static class PlacesMergedHandler
{
    public static async Task<OutgoingMessages> Handle(
        PlacesMerged heard,
        IDocumentSession session,
        IMessageBus bus,
        CancellationToken cancellation
    )
    {
        // The place that stayed may since have been merged or erased itself, and that event may have come first.
        var successor = await bus.InvokeAsync<Successor>(new GetSuccessor(heard.FromId), cancellation);
        if (successor.Id is not { } intoId)
            return [new PlaceDeleted(heard.FromId)];

        var merged = new PlacesMerged(heard.FromId, intoId, successor.OwnerId);
        if (!await TryLockAsync(merged, session, cancellation))
            return [heard];

        return await MoveAllAsync(merged, session, cancellation);
    }

    /// <summary>
    /// Gives false when things have changed during the wait for the locks, so that it must begin anew.
    /// </summary>
    private static async Task<bool> TryLockAsync(
        PlacesMerged merged,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var ownerIds = await ListOwnersAsync(merged.FromId, session, cancellation);
        foreach (var ownerId in ownerIds.Order())
            await session.LockMemberAsync(ownerId, cancellation);

        await session.LockPlacesAsync([merged.FromId, merged.IntoId], cancellation);

        var ownerIdsNow = await ListOwnersAsync(merged.FromId, session, cancellation);
        var isSuccessorGone = await session.CheckExistsAsync<Tombstone>($"{merged.IntoId}", cancellation);
        return !isSuccessorGone && ownerIdsNow.IsSubsetOf(ownerIds);
    }

    private static async Task<HashSet<Guid>> ListOwnersAsync(
        long placeId,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var ownerIds = await session
            .Query<NamedList>()
            .Where(list => list.PlaceIds.Contains(placeId))
            .Select(list => list.OwnerId)
            .ToListAsync(cancellation);
        return [.. ownerIds];
    }

    private static async Task<OutgoingMessages> MoveAllAsync(
        PlacesMerged merged,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var likesGained = await MoveMarksAsync(merged, session, cancellation);
        await MoveNotesAsync(merged, session, cancellation);
        await MoveDiscussionAsync(merged, session, cancellation);
        await MoveNotificationsAsync(merged, session, cancellation);
        await ReplaceInListsAsync(merged, session, cancellation);

        session.Store(new Tombstone($"{merged.FromId}"));
        session.Delete<LikeTally>(merged.FromId);
        if (likesGained == 0)
            return [];

        var newLikeCount = await LikeTally.AddAsync(session, merged.IntoId, likesGained, cancellation);
        return [newLikeCount];
    }

    /// <summary>Gives the number of likes that are new to the place that stays.</summary>
    private static async Task<int> MoveMarksAsync(
        PlacesMerged merged,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var marks = await session.Query<Mark>().Where(mark => mark.PlaceId == merged.FromId).ToListAsync(cancellation);

        var likesGained = 0;
        foreach (var mark in marks)
        {
            session.Delete(mark);

            // No one may like their own place.
            var moved = mark.MemberId == merged.IntoOwnerId ? mark.TurnOff(MarkKind.Liked) : mark;
            var kept = await Mark.LoadAsync(session, mark.MemberId, merged.IntoId, cancellation);
            var gained = moved.Since.Where(entry => !kept.Has(entry.Key)).ToDictionary();
            if (gained.Count > 0)
                session.Store(kept with { Since = kept.Since.Concat(gained).ToDictionary() });
            if (gained.ContainsKey(MarkKind.Liked))
                likesGained++;
        }

        return likesGained;
    }

    /// <summary>Someone with a note on both places keeps both texts, one after the other.</summary>
    private static async Task MoveNotesAsync(
        PlacesMerged merged,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var notes = await session.Query<Note>().Where(note => note.PlaceId == merged.FromId).ToListAsync(cancellation);
        foreach (var note in notes)
        {
            var kept = await session.LoadAsync<Note>(Note.IdOf(note.MemberId, merged.IntoId), cancellation);
            var joined = new NoteContent(Html: kept?.Html + note.Html, Text: $"{kept?.Text}\n{note.Text}".Trim());

            session.Delete(note);
            session.Store(Note.Following(kept, note.MemberId, merged.IntoId, joined, note.UpdatedAt));
        }
    }

    private static async Task MoveDiscussionAsync(
        PlacesMerged merged,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var comments = await session
            .Query<Comment>()
            .Where(comment => comment.PlaceId == merged.FromId)
            .ToListAsync(cancellation);
        session.Store(comments.Select(comment => comment with { PlaceId = merged.IntoId }));

        var votes = await session.Query<Vote>().Where(vote => vote.PlaceId == merged.FromId).ToListAsync(cancellation);
        session.Store(votes.Select(vote => vote with { PlaceId = merged.IntoId }));
    }

    private static async Task MoveNotificationsAsync(
        PlacesMerged merged,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var notifications = await session
            .Query<Notification>()
            .Where(notification => notification.PlaceId == merged.FromId)
            .ToListAsync(cancellation);
        session.Store(notifications.Select(notification => notification with { PlaceId = merged.IntoId }));
    }

    private static async Task ReplaceInListsAsync(
        PlacesMerged merged,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var lists = await session
            .Query<NamedList>()
            .Where(list => list.PlaceIds.Contains(merged.FromId))
            .ToListAsync(cancellation);

        foreach (var list in lists)
        {
            var placeIds = list.PlaceIds.Select(id => id == merged.FromId ? merged.IntoId : id);
            session.Store(list with { PlaceIds = [.. placeIds.Distinct()] });
        }
    }
}

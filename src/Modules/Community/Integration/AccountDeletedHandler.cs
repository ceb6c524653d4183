using Marten.Patching;
using Unpopular.Accounts.Contracts;
using Unpopular.Community.Comments;
using Unpopular.Community.Lists;
using Unpopular.Community.Locking;
using Unpopular.Community.Marks;
using Unpopular.Community.Notes;
using Unpopular.Community.Notifications;
using Unpopular.SharedKernel.Storage;
using Wolverine;
using Wolverine.Attributes;

namespace Unpopular.Community.Integration;

/// <summary>Erases a former member's data. If they chose so, their comments stay without a name.</summary>
public static class AccountDeletedHandler
{
    // Waiting messages are stored with the name of their queue, so it must never change.
    [StickyHandler("unpopular.community.followmodules.communityeventshandler")]
    public static async Task<OutgoingMessages> Handle(
        AccountDeleted deleted,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var memberId = deleted.MemberId;
        await session.LockMemberAsync(memberId, cancellation);
        await LockTouchedPlacesAsync(memberId, session, cancellation);

        var newLikeCounts = await RemoveMarksAsync(memberId, session, cancellation);
        await RemoveVotesAsync(memberId, session, cancellation);
        await RemoveOrDisownCommentsAsync(deleted, session, cancellation);

        session.Store(new Tombstone($"{memberId}"));
        session.Delete<MailPreferences>(memberId);
        session.DeleteWhere<NamedList>(list => list.OwnerId == memberId);
        session.DeleteWhere<Note>(note => note.MemberId == memberId);
        session.DeleteWhere<Notification>(notification => notification.MemberId == memberId);
        return newLikeCounts;
    }

    private static async Task LockTouchedPlacesAsync(
        Guid memberId,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var placeIds = await session.ColumnAsync<long>(
            $"""
            select place_id from community.mt_doc_mark where member_id = {memberId}
            union select place_id from community.mt_doc_vote where member_id = {memberId}
            union select place_id from community.mt_doc_comment where author_id = {memberId}
            """,
            cancellation
        );
        await session.LockPlacesAsync(placeIds, cancellation);
    }

    /// <summary>Gives an event for each place that loses a like.</summary>
    private static async Task<OutgoingMessages> RemoveMarksAsync(
        Guid memberId,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var marks = await session.Query<Mark>().Where(mark => mark.MemberId == memberId).ToListAsync(cancellation);

        var newLikeCounts = new OutgoingMessages();
        foreach (var mark in marks)
        {
            session.Delete(mark);
            if (mark.Has(MarkKind.Liked))
                newLikeCounts.Add(await LikeTally.AddAsync(session, mark.PlaceId, step: -1, cancellation));
        }

        return newLikeCounts;
    }

    private static async Task RemoveVotesAsync(Guid memberId, IDocumentSession session, CancellationToken cancellation)
    {
        var votes = await session.Query<Vote>().Where(vote => vote.MemberId == memberId).ToListAsync(cancellation);
        foreach (var vote in votes)
        {
            session.Delete(vote);
            session.Patch<Comment>(vote.CommentId).Increment(comment => comment.Score, -vote.Value);
        }
    }

    private static async Task RemoveOrDisownCommentsAsync(
        AccountDeleted deleted,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var comments = await session
            .Query<Comment>()
            .Where(comment => comment.AuthorId == deleted.MemberId)
            .ToListAsync(cancellation);

        var staying = comments.Where(comment => deleted.KeepsContent && !comment.IsInBin).ToList();
        session.Store(staying.Select(comment => comment with { AuthorId = null }));
        await session.RemoveCommentsAsync([.. comments.Except(staying)], cancellation);
    }
}

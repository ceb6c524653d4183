using Unpopular.Community.Locking;
using Unpopular.Community.Notifications;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.Comments;

internal static class CommentStorage
{
    public static Task<long> NextCommentIdAsync(this IQuerySession session, CancellationToken cancellation) =>
        session.ValueAsync<long>($"select nextval('community.comment_ids')", cancellation);

    /// <summary>Locks the comment's place, and gives the comment as it is under that lock.</summary>
    public static async Task<Comment?> LockCommentAsync(
        this IDocumentSession session,
        long id,
        CancellationToken cancellation
    )
    {
        var beforeLock = await session.LoadAsync<Comment>(id, cancellation);
        if (beforeLock is null)
            return null;

        await session.LockPlaceAsync(beforeLock.PlaceId, cancellation);
        return await session.LoadAsync<Comment>(id, cancellation);
    }

    /// <summary>
    /// Queues the removal of comments, whose places must be locked. A comment that still has replies leaves a
    /// placeholder, and that goes with the last reply.
    /// </summary>
    public static async Task RemoveCommentsAsync(
        this IDocumentSession session,
        IReadOnlyList<Comment> comments,
        CancellationToken cancellation
    )
    {
        long[] removedIds = [.. comments.Select(comment => comment.Id)];
        long[] threadIds = [.. comments.Select(comment => comment.ThreadId).Distinct()];
        var threadStarts = await session.LoadManyAsync<Comment>(cancellation, threadIds);
        var stillAnsweredIds = await session.ColumnAsync<long>(
            $"""
            select distinct parent_id from community.mt_doc_comment
            where parent_id = any({threadIds}) and id <> all({removedIds})
            """,
            cancellation
        );

        var placeholders = threadStarts.Where(start => start.IsDeleted);
        foreach (var comment in comments.UnionBy(placeholders, comment => comment.Id))
            Remove(session, comment, hasReplies: stillAnsweredIds.Contains(comment.Id));
    }

    private static void Remove(IDocumentSession session, Comment comment, bool hasReplies)
    {
        if (hasReplies)
            session.Store(comment.Placeholder());
        else
            session.Delete(comment);

        session.DeleteWhere<Vote>(vote => vote.CommentId == comment.Id);
        session.RemoveNotificationsOf(comment);
    }

    /// <summary>A notification quotes its comment, and so must not outlive it.</summary>
    public static void RemoveNotificationsOf(this IDocumentSession session, Comment comment)
    {
        session.DeleteWhere<Notification>(notification =>
            notification.PlaceId == comment.PlaceId && notification.Path == comment.Path
        );
    }
}

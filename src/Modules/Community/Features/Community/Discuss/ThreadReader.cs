using Unpopular.Accounts.Contracts;
using Unpopular.Community.Comments;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;
using Wolverine;

namespace Unpopular.Community.Discuss;

/// <summary>Loads comments with their replies, their authors and the caller's votes, in one query each.</summary>
internal sealed class ThreadReader(IQuerySession session, IMessageBus bus, Caller caller, PublicAddress address)
{
    /// <summary>Keeps the order of the ids, and leaves out the comments that are gone.</summary>
    /// <param name="fromReplyId">Replies with a smaller id are passed over.</param>
    public async Task<List<CommentJson>> ReadAsync(
        long[] ids,
        int mostReplies,
        long fromReplyId,
        CancellationToken cancellation
    )
    {
        if (ids.Length == 0)
            return [];

        // One reply more than is shown tells where the rest begin.
        var replyIds = await FirstReplyIdsAsync(ids, mostReplies + 1, fromReplyId, cancellation);
        var stored = await session.LoadManyAsync<Comment>(cancellation, ids.Concat(replyIds));

        // To the public, a hidden comment looks like a deleted one.
        var comments = stored.Select(comment => comment.IsHidden ? comment.Placeholder() : comment).ToList();

        var askForAuthors = GetMembers.Of(comments.Select(comment => comment.AuthorId));
        var authors = await bus.InvokeAsync<FoundMembers>(askForAuthors, cancellation);
        var ownVotes = await LoadOwnVotesAsync(comments, cancellation);
        var loaded = new Loaded(comments, authors, ownVotes);

        var asked = ids.Select(id => comments.Find(comment => comment.Id == id)).OfType<Comment>();
        return [.. asked.Select(comment => Describe(comment, loaded, mostReplies))];
    }

    private Task<List<long>> FirstReplyIdsAsync(
        long[] parentIds,
        int mostOfEach,
        long fromReplyId,
        CancellationToken cancellation
    ) =>
        session.ColumnAsync<long>(
            $"""
            select reply.id from unnest({parentIds}) parent, lateral (
                select id from community.mt_doc_comment
                where parent_id = parent and id >= {fromReplyId} and {Comment.IsShown}
                order by id limit {mostOfEach}
            ) reply
            """,
            cancellation
        );

    private async Task<IReadOnlyList<Vote>> LoadOwnVotesAsync(List<Comment> comments, CancellationToken cancellation)
    {
        if (caller.Member is not { } member)
            return [];

        var voteIds = comments.Select(comment => Vote.IdOf(member.Id, comment.Id));
        return await session.LoadManyAsync<Vote>(cancellation, voteIds);
    }

    private CommentJson Describe(Comment comment, Loaded loaded, int mostReplies)
    {
        var author = loaded.Authors.Find(comment.AuthorId);
        var avatarUrl = author?.AvatarUrl is { } avatar ? address.Of(avatar) : null;
        var ownVote = loaded.OwnVotes.FirstOrDefault(vote => vote.CommentId == comment.Id);

        var replies = loaded.Comments.Where(reply => reply.ParentId == comment.Id).OrderBy(reply => reply.Id).ToList();
        var shownReplies = replies.Take(mostReplies).Select(reply => Describe(reply, loaded, mostReplies));
        var nextReply = replies.ElementAtOrDefault(mostReplies);

        return new CommentJson(
            comment.Id,
            address.Of(comment.Path),
            comment.ParentId,
            author?.Name,
            avatarUrl,
            comment.Text,
            comment.Score,
            ownVote?.Value ?? Vote.None,
            comment.IsDeleted,
            comment.CreatedAt.UtcDateTime,
            comment.EditedAt?.UtcDateTime,
            comment.IsEditedByModerator,
            [.. shownReplies],
            nextReply?.Id
        );
    }

    private sealed record Loaded(List<Comment> Comments, FoundMembers Authors, IReadOnlyList<Vote> OwnVotes);
}

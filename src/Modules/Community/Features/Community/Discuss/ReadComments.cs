using System.Globalization;
using Unpopular.Accounts.Contracts;
using Unpopular.Community.Comments;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;
using Wolverine;

namespace Unpopular.Community.Discuss;

internal enum CommentSort
{
    Highest,
    Lowest,
    Newest,
    Oldest,
}

/// <param name="Author">Null for a former member, and in the placeholder of a deleted comment.</param>
/// <param name="Vote">The caller's: 1, -1 or 0.</param>
/// <param name="Replies">The first few, the oldest first.</param>
/// <param name="NextReplyId">The first reply that is not among them. List the rest with parentId.</param>
internal sealed record CommentJson(
    long Id,
    string Url,
    long? ParentId,
    string? Author,
    string? AuthorAvatarUrl,
    string Text,
    int Score,
    int Vote,
    bool IsDeleted,
    DateTime CreatedAt,
    DateTime? EditedAt,
    bool IsEditedByModerator,
    IReadOnlyList<CommentJson> Replies,
    long? NextReplyId
);

internal sealed record CommentList(IReadOnlyList<CommentJson> Items, string? Next);

/// <param name="ParentId">Lists the replies of this comment, in place of the top level.</param>
internal sealed record ListComments(CommentSort Sort, int Limit, (int Score, long Id)? After, long? ParentId)
{
    public static Result<ListComments> Read(QueryReader query)
    {
        var parentId = query.Parsed("parentId", Digits.Parse, () => T("номер на коментар", "a comment's id"));
        return query.Finish(
            new ListComments(
                query.Choice<CommentSort>("sort") ?? (parentId is null ? CommentSort.Highest : CommentSort.Oldest),
                query.WholeNumber("limit", 1, 100) ?? 20,
                query.Parsed<(int, long)?>(
                    "cursor",
                    text =>
                        text.Split('_') is [var score, var id]
                        && int.TryParse(score, CultureInfo.InvariantCulture, out var points)
                        && Digits.Parse(id) is { } number
                            ? (points, number)
                            : null,
                    () => T("стойността next от предишната страница", "the value next of the previous page")
                ),
                parentId
            )
        );
    }
}

internal sealed class ReadCommentsHandler(IQuerySession session, IMessageBus bus, Caller caller, PublicAddress address)
{
    private const int RepliesInList = 5;
    private const int RepliesInThread = 30;

    public Task<int> CountAsync(long placeId, CancellationToken cancellation) =>
        session.ValueAsync<int>(
            $"select count(*)::int from community.mt_doc_comment where place_id = {placeId} and {Comment.IsShown}",
            cancellation
        );

    public async Task<CommentList> ListAsync(long placeId, ListComments query, CancellationToken cancellation)
    {
        var isByScore = query.Sort is CommentSort.Highest or CommentSort.Lowest;
        Sql key = isByScore ? (Sql)$"(data ->> 'score')::int" : $"0::int";
        (Sql Direction, Sql Beyond) order = query.Sort is CommentSort.Highest or CommentSort.Newest
            ? ((Sql)$"desc", (Sql)$"<")
            : ((Sql)$"asc", (Sql)$">");
        Sql level = query.ParentId is { } parentId ? (Sql)$"parent_id = {parentId}" : $"parent_id is null";
        Sql remaining = query.After is var (score, id) ? (Sql)$"({key}, id) {order.Beyond} ({score}, {id})" : $"true";
        var found = await session.RowsAsync(
            $"""
            select {key} as key, id from community.mt_doc_comment listed where place_id = {placeId} and {level} and {remaining}
                and ({Comment.IsShown} or exists (select from community.mt_doc_comment where parent_id = listed.id and {Comment.IsShown}))
            order by key {order.Direction}, id {order.Direction} limit {query.Limit + 1}
            """,
            row => (Key: row.GetInt32(0), Id: row.GetInt64(1)),
            cancellation
        );

        return new(
            await DescribeAsync(
                [.. found.Take(query.Limit).Select(row => row.Id)],
                RepliesInList,
                fromReply: 0,
                cancellation
            ),
            found.Count > query.Limit
                ? FormattableString.Invariant($"{found[query.Limit - 1].Key}_{found[query.Limit - 1].Id}")
                : null
        );
    }

    /// <summary>The comment's thread, with replies from shortly before it.</summary>
    public async Task<CommentJson?> ThreadAsync(long placeId, long commentId, CancellationToken cancellation)
    {
        if (await session.LoadAsync<Comment>(commentId, cancellation) is not { } comment || comment.PlaceId != placeId)
            return null;
        var rootId = comment.ParentId ?? comment.Id;
        var earlier = await session.ColumnAsync<long>(
            $"select id from community.mt_doc_comment where parent_id = {rootId} and id <= {commentId} order by id desc limit {RepliesInThread / 2}",
            cancellation
        );
        return (await DescribeAsync([rootId], RepliesInThread, earlier.LastOrDefault(), cancellation)).FirstOrDefault(
            root => !root.IsDeleted || root.Replies.Count > 0
        );
    }

    public Task<Result<CommentJson>> DescribeAsync(Result<Comment> result, CancellationToken cancellation) =>
        result.ThenAsync<CommentJson>(async comment =>
            await DescribeAsync([comment.Id], RepliesInList, fromReply: 0, cancellation) is [var described]
                ? described
                : Comment.Missing
        );

    private async Task<List<CommentJson>> DescribeAsync(
        long[] ids,
        int mostReplies,
        long fromReply,
        CancellationToken cancellation
    )
    {
        if (ids.Length == 0)
            return [];
        var replyIds = await session.ColumnAsync<long>(
            $"""
            select reply.id from unnest({ids}) parent, lateral (
                select id from community.mt_doc_comment where parent_id = parent and id >= {fromReply} and {Comment.IsShown} order by id limit {mostReplies
                + 1}) reply
            """,
            cancellation
        );
        // A hidden comment looks like a deleted one, where its replies need it at all.
        var all = (await session.LoadManyAsync<Comment>(cancellation, ids.Concat(replyIds)))
            .Select(comment => comment.IsHidden ? comment.Placeholder() : comment)
            .ToList();
        var members = await bus.InvokeAsync<FoundMembers>(
            GetMembers.Of(all.Select(comment => comment.AuthorId)),
            cancellation
        );
        var votes = caller.Member is { } member
            ? await session.LoadManyAsync<Vote>(cancellation, all.Select(comment => Vote.IdOf(member.Id, comment.Id)))
            : [];
        return [.. ids.Join(all, id => id, comment => comment.Id, (_, comment) => Describe(comment))];

        CommentJson Describe(Comment comment)
        {
            var (author, replies) = (
                members.Find(comment.AuthorId),
                all.Where(reply => reply.ParentId == comment.Id).OrderBy(reply => reply.Id).ToList()
            );
            return new(
                comment.Id,
                address.Of(comment.Path),
                comment.ParentId,
                author?.Name,
                author?.AvatarUrl is { } avatar ? address.Of(avatar) : null,
                comment.Text,
                comment.Score,
                votes.FirstOrDefault(vote => vote.CommentId == comment.Id)?.Value ?? 0,
                comment.IsDeleted,
                comment.CreatedAt.UtcDateTime,
                comment.EditedAt?.UtcDateTime,
                comment.IsEditedByModerator,
                [.. replies.Take(mostReplies).Select(Describe)],
                replies.ElementAtOrDefault(mostReplies)?.Id
            );
        }
    }
}

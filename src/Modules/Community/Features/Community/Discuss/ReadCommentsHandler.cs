using Unpopular.Community.Comments;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.Discuss;

internal sealed class ReadCommentsHandler(IQuerySession session, ThreadReader threads)
{
    private const int RepliesInList = 5;
    private const int RepliesInThread = 30;

    // A linked reply stands in the middle of those that are shown.
    private const int RepliesUpToLinked = RepliesInThread / 2;

    public Task<int> CountAsync(long placeId, CancellationToken cancellation) =>
        session.ValueAsync<int>(
            $"select count(*)::int from community.mt_doc_comment where place_id = {placeId} and {Comment.IsShown}",
            cancellation
        );

    public async Task<CommentList> ListAsync(long placeId, ListComments query, CancellationToken cancellation)
    {
        var found = await session.RowsAsync(
            PageSql(placeId, query),
            row => new CommentCursor(Score: row.GetInt32(0), Id: row.GetInt64(1)),
            cancellation
        );

        var page = found.Take(query.Limit).ToList();
        var next = found.Count > query.Limit ? page[^1] : null;

        long[] ids = [.. page.Select(row => row.Id)];
        var items = await threads.ReadAsync(ids, RepliesInList, fromReplyId: 0, cancellation);
        return new CommentList(items, next?.ToString());
    }

    /// <summary>Gives the thread that holds the comment, with the replies from shortly before it.</summary>
    public async Task<CommentJson?> ThreadAsync(long placeId, long commentId, CancellationToken cancellation)
    {
        var comment = await session.LoadAsync<Comment>(commentId, cancellation);
        if (comment is null || comment.PlaceId != placeId)
            return null;

        var earlierIds = await session.ColumnAsync<long>(
            $"""
            select id from community.mt_doc_comment
            where parent_id = {comment.ThreadId} and id <= {commentId}
            order by id desc limit {RepliesUpToLinked}
            """,
            cancellation
        );

        var fromReplyId = earlierIds.LastOrDefault();
        var found = await threads.ReadAsync([comment.ThreadId], RepliesInThread, fromReplyId, cancellation);
        return found.FirstOrDefault(thread => !thread.IsDeleted || thread.Replies.Count > 0);
    }

    /// <summary>Gives the API's answer to a write: the comment as it is now, or the write's refusal.</summary>
    public async Task<Result<CommentJson>> DescribeAsync(Result<Comment> written, CancellationToken cancellation)
    {
        if (written.IsRefused)
            return written.Refusal;

        var found = await threads.ReadAsync([written.Value.Id], RepliesInList, fromReplyId: 0, cancellation);
        return found is [var comment] ? comment : Comment.Missing;
    }

    /// <summary>Selects one row more than the page holds, which tells that there is a next page.</summary>
    private static Sql PageSql(long placeId, ListComments query)
    {
        var isByScore = query.Sort is CommentSort.Highest or CommentSort.Lowest;
        var isDescending = query.Sort is CommentSort.Highest or CommentSort.Newest;
        Sql key = isByScore ? (Sql)$"(data ->> 'score')::int" : $"0::int";
        Sql direction = isDescending ? (Sql)$"desc" : $"asc";
        Sql beyond = isDescending ? (Sql)$"<" : $">";

        Sql isOnLevel = query.ParentId is { } parentId ? (Sql)$"parent_id = {parentId}" : $"parent_id is null";
        Sql isOnPage = query.After is { } last ? (Sql)$"({key}, id) {beyond} ({last.Score}, {last.Id})" : $"true";
        Sql hasShownReply = $"""
            exists (select from community.mt_doc_comment where parent_id = listed.id and {Comment.IsShown})
            """;

        return $"""
            select {key} as key, id from community.mt_doc_comment listed
            where place_id = {placeId} and {isOnLevel} and {isOnPage} and ({Comment.IsShown} or {hasShownReply})
            order by key {direction}, id {direction}
            limit {query.Limit + 1}
            """;
    }
}

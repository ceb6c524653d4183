using Unpopular.Community.Comments;
using Unpopular.SharedKernel.Original;

namespace Unpopular.Community.ImportOriginal;

/// <summary>Imports comments and replies with their votes. The oldest go first, so ids rise with time.</summary>
internal sealed class OriginalComments(
    IDocumentSession session,
    OriginalDump dump,
    ImportedRows imported,
    TimeProvider clock
)
{
    // What the original allowed stays whole, though it may be longer than one can write now.
    private const int LongestText = 20_000;

    private const int GreatestScore = 1_000_000;

    // The original's tables of votes give the direction as one of these numbers.
    private const long DownAction = 1;
    private const long UpAction = 2;

    private static readonly Tables CommentTables = new("comments", "comments_actions", VotedIdColumn: "comment_id");
    private static readonly Tables ReplyTables = new("comments_replies", "replies_actions", VotedIdColumn: "reply_id");

    public async Task ImportAsync(CancellationToken cancellation)
    {
        var comments = await ImportCommentsAsync(cancellation);
        await ImportRepliesAsync(comments, cancellation);
    }

    /// <summary>Gives the comments by their original ids, with null for those that are left out.</summary>
    private async Task<Dictionary<long, Comment?>> ImportCommentsAsync(CancellationToken cancellation)
    {
        var comments = new Dictionary<long, Comment?>();
        foreach (var row in dump.Rows(CommentTables.Texts).OrderBy(row => row.Date))
        {
            if (row.Number("id") is not { } originalId || comments.ContainsKey(originalId))
                continue;
            if (dump.PlaceIn(row) is not { } placeId)
                continue;

            var comment = await AddAsync(row, CommentTables, placeId, parentId: null, cancellation);
            comments[originalId] = comment;
            if (comment is not null)
                dump.Comments[originalId] = comment.Id;
        }

        return comments;
    }

    private async Task ImportRepliesAsync(Dictionary<long, Comment?> comments, CancellationToken cancellation)
    {
        var rows = dump.Rows(ReplyTables.Texts).OrderBy(row => row.Date).DistinctBy(row => row.Number("id"));
        foreach (var row in rows)
        {
            if (row.Number("id") is not { } originalId || row.Number("relating") is not { } originalParentId)
                continue;
            if (comments.GetValueOrDefault(originalParentId) is not { } parent)
                continue;

            var reply = await AddAsync(row, ReplyTables, parent.PlaceId, parent.Id, cancellation);
            if (reply is not null)
                dump.Replies[originalId] = reply.Id;
        }
    }

    /// <summary>Gives null for a row that is left out, or whose comment was deleted after an earlier import.</summary>
    private async Task<Comment?> AddAsync(
        DumpRow row,
        Tables tables,
        long placeId,
        long? parentId,
        CancellationToken cancellation
    )
    {
        var rowId = $"{tables.Texts}.{row.Number("id")}";
        if (imported.Find(rowId) is { } earlier)
            return await session.LoadAsync<Comment>(earlier.CommentId, cancellation);

        var text = UserText.Tidy(row["content"]);
        if (UserText.CheckParagraphs("content", text, 1, LongestText) is { } error)
        {
            dump.Warn(tables.Texts, row["id"], $"{error}");
            return null;
        }

        var id = await session.NextCommentIdAsync(cancellation);
        var unscored = new Comment(id, placeId, parentId, dump.MemberIn(row)?.Id, text, row.Date ?? clock.GetUtcNow());
        var votes = VotesOn(unscored, row, tables);
        var comment = unscored with { IsHidden = row.IsHidden, Score = ScoreOf(row, votes) };

        session.Store<Vote>(votes);
        session.Store(comment);
        imported.Add(new OriginalRow(rowId, id));
        return comment;
    }

    /// <summary>Only the latest vote of each member counts.</summary>
    private List<Vote> VotesOn(Comment comment, DumpRow row, Tables tables)
    {
        var originalId = row.Number("id");
        var latestFirst = dump.Rows(tables.Votes)
            .Where(vote => vote.Number(tables.VotedIdColumn) == originalId)
            .Where(vote => vote.Number("action") is UpAction or DownAction)
            .OrderByDescending(vote => vote.Number("action_id"));

        var votes = latestFirst.Select(vote => Vote.Of(dump.MemberIdIn(vote), comment, ValueOf(vote)));
        return [.. votes.DistinctBy(vote => vote.MemberId)];
    }

    private static int ValueOf(DumpRow vote) => vote.Number("action") == UpAction ? Vote.Up : Vote.Down;

    /// <summary>The row's own score is used only where the dump has no votes to add up.</summary>
    private static int ScoreOf(DumpRow row, List<Vote> votes)
    {
        if (votes.Count > 0)
            return votes.Sum(vote => vote.Value);

        return (int)Math.Clamp(row.Number("score") ?? 0, -GreatestScore, GreatestScore);
    }

    /// <summary>The original keeps comments and replies apart, and each has its own table of votes.</summary>
    private sealed record Tables(string Texts, string Votes, string VotedIdColumn);
}

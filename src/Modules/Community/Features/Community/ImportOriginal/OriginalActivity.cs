using Unpopular.Community.Comments;
using Unpopular.Community.Locking;
using Unpopular.Community.Marks;
using Unpopular.Community.Notes;
using Unpopular.SharedKernel.Original;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Community.ImportOriginal;

/// <summary>Remembers a row of the original's dump, so that a second import does not bring back what has been undone since.</summary>
/// <param name="CommentId">What it became, for a comment or a reply.</param>
public sealed record OriginalRow(string Id, long CommentId = 0);

/// <summary>Likes, saves, comments, replies, votes and notes, in one transaction. No one is notified.</summary>
internal sealed class OriginalActivity(IDocumentSession session, IMartenOutbox outbox, TimeProvider clock)
    : IOriginalImporter
{
    private Dictionary<string, OriginalRow> _done = [];

    public int Order => 2;

    public async Task ImportAsync(OriginalDump dump, CancellationToken cancellation)
    {
        foreach (var placeId in dump.Places.Values.Order())
            await session.LockPlaceAsync(placeId, cancellation);
        _done = (await session.Query<OriginalRow>().ToListAsync(cancellation)).ToDictionary(row => row.Id);
        await AddMarksAsync(dump, cancellation);
        await AddNotesAsync(dump, cancellation);

        var comments = new Dictionary<long, Comment?>();
        foreach (var row in dump.Rows("comments").OrderBy(row => row.Date))
        {
            if (row.Number("id") is not { } id || dump.PlaceIn(row) is not { } placeId || comments.ContainsKey(id))
                continue;
            if (
                (comments[id] = await AddCommentAsync(dump, row, "comments", placeId, parentId: null, cancellation)) is
                { } comment
            )
                dump.Comments[id] = comment.Id;
        }

        foreach (var row in dump.Rows("comments_replies").OrderBy(row => row.Date).DistinctBy(row => row.Number("id")))
        {
            if (
                row.Number("id") is not { } id
                || comments.GetValueOrDefault(row.Number("relating") ?? -1) is not { } parent
            )
                continue;
            if (
                await AddCommentAsync(dump, row, "comments_replies", parent.PlaceId, parent.Id, cancellation) is
                { } reply
            )
                dump.Replies[id] = reply.Id;
        }

        await session.SaveChangesAsync(cancellation);
    }

    private bool IsNew(OriginalRow row)
    {
        if (!_done.TryAdd(row.Id, row))
            return false;
        session.Store(row);
        return true;
    }

    private async Task AddMarksAsync(OriginalDump dump, CancellationToken cancellation)
    {
        var given = dump.Rows("favoritePlaces")
            .Select(row => (Kind: MarkKind.Liked, Row: row))
            .Concat(dump.Rows("savedPlaces").Select(row => (Kind: MarkKind.Saved, Row: row)))
            .Where(one =>
                dump.PlaceIn(one.Row) is not null
                && IsNew(new($"{one.Kind}.{one.Row.Number("user_id")}.{one.Row.Number("place_id")}"))
            )
            .ToList();
        foreach (var ofPlace in given.GroupBy(one => dump.PlaceIn(one.Row)!.Value))
        {
            var likes = 0;
            foreach (var ofMember in ofPlace.GroupBy(one => dump.MemberIdIn(one.Row)))
            {
                var mark = await Mark.LoadAsync(session, ofMember.Key, ofPlace.Key, cancellation);
                var since = mark.Since.ToDictionary();
                likes += ofMember.Count(one =>
                    since.TryAdd(one.Kind, one.Row.Date ?? clock.GetUtcNow()) && one.Kind == MarkKind.Liked
                );
                session.Store(mark with { Since = since });
            }

            if (likes > 0)
                await outbox.PublishAsync(await LikeTally.AddAsync(session, ofPlace.Key, likes, cancellation));
        }
    }

    // Only for those who have an account, since no one else could ever read or delete them.
    private async Task AddNotesAsync(OriginalDump dump, CancellationToken cancellation)
    {
        foreach (var row in dump.Rows("notes").Reverse())
        {
            if (dump.MemberIn(row) is not { } member || dump.PlaceIn(row) is not { } placeId)
                continue;
            var (id, clean) = (Note.IdOf(member.Id, placeId), NoteMarkup.Clean(row["note"] ?? ""));
            if (clean.IsRefused)
                dump.Warn("notes", $"{row["user_id"]}/{row["place_id"]}", clean.Refusal.Message);
            else if (
                IsNew(new($"note.{row.Number("user_id")}.{row.Number("place_id")}"))
                && !await session.CheckExistsAsync<Note>(id, cancellation)
            )
                session.Store(
                    new Note(id, member.Id, placeId, clean.Value.Html, clean.Value.Text, Version: 1, clock.GetUtcNow())
                );
        }
    }

    /// <summary>Null for one that is left out, or has been deleted since an earlier import.</summary>
    private async Task<Comment?> AddCommentAsync(
        OriginalDump dump,
        DumpRow row,
        string table,
        long placeId,
        long? parentId,
        CancellationToken cancellation
    )
    {
        var (key, text) = ($"{table}.{row.Number("id")}", UserText.Tidy(row["content"]));
        if (_done.TryGetValue(key, out var earlier))
            return await session.LoadAsync<Comment>(earlier.CommentId, cancellation);

        // What was allowed then stays whole, though it may be longer than one can write now.
        if (UserText.CheckParagraphs("content", text, 1, 20_000) is { } error)
        {
            dump.Warn(table, row["id"], $"{error}");
            return null;
        }

        var id = await session.ValueAsync<long>($"select nextval('community.comment_ids')", cancellation);
        var (actions, column) = parentId is null ? ("comments_actions", "comment_id") : ("replies_actions", "reply_id");
        List<Vote> votes =
        [
            .. dump.Rows(actions)
                .Where(action => action.Number(column) == row.Number("id") && action.Number("action") is 1 or 2)
                .OrderByDescending(action => action.Number("action_id"))
                .Select(action => (MemberId: dump.MemberIdIn(action), Value: action.Number("action") == 2 ? 1 : -1))
                .DistinctBy(vote => vote.MemberId)
                .Select(vote => new Vote(Vote.IdOf(vote.MemberId, id), vote.MemberId, id, placeId, vote.Value)),
        ];
        var comment = new Comment(id, placeId, parentId, dump.MemberIn(row)?.Id, text, row.Date ?? clock.GetUtcNow())
        {
            IsHidden = row.IsHidden,
            Score =
                votes.Count > 0
                    ? votes.Sum(vote => vote.Value)
                    : (int)Math.Clamp(row.Number("score") ?? 0, -1_000_000, 1_000_000),
        };
        session.Store<Vote>(votes);
        session.Store(comment);
        IsNew(new(key, id));
        return comment;
    }
}

using Unpopular.Community.Comments;
using Unpopular.Community.Integration;
using Unpopular.Community.Locking;
using Unpopular.Community.Notifications;
using Unpopular.SharedKernel.Mail;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Community.Discuss;

/// <param name="ParentId">The comment or reply that this answers. Replies have one level, so an answer to a reply joins its thread.</param>
internal sealed record NewComment(string? Text, long? ParentId);

internal sealed record CommentText(string? Text);

/// <param name="Value">1 or -1. The same again takes the vote back.</param>
internal sealed record VoteInput(int? Value);

/// <param name="Vote">The caller's: 1, -1 or 0.</param>
internal sealed record VoteState(long CommentId, int Score, int Vote);

internal sealed class WriteCommentsHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    PublicPlaces others,
    Notifier notifier,
    Caller caller,
    TimeProvider clock
)
{
    private static Refusal NotYours => Refusal.Forbidden(T("Коментарът не е ваш.", "The comment is not yours."));

    public async Task<Result<Comment>> AddAsync(PlaceSummary place, NewComment input, CancellationToken cancellation)
    {
        if (await session.BeginWriteAsync(caller.SignedIn.Id, place.Id, cancellation) is { } gone)
            return gone;
        var answered = input.ParentId is { } parentId ? await session.LoadAsync<Comment>(parentId, cancellation) : null;
        if (input.ParentId is not null && (answered?.PlaceId != place.Id || answered.IsHidden))
            return Refusal.Invalid("parentId", T("Мястото няма такъв коментар.", "The place has no such comment."));

        var comment = new Comment(
            0,
            place.Id,
            answered?.ParentId ?? answered?.Id,
            caller.SignedIn.Id,
            UserText.Tidy(input.Text),
            clock.GetUtcNow()
        );
        if (await CheckAsync(comment, cancellation) is { } refusal)
            return refusal;
        comment = comment with
        {
            Id = await session.ValueAsync<long>($"select nextval('community.comment_ids')", cancellation),
        };
        session.Store(comment);

        (Guid? MemberId, NotificationKind Kind)[] concerned =
        [
            (answered?.AuthorId, NotificationKind.Reply),
            (place.OwnerId, NotificationKind.Comment),
        ];
        foreach (
            var (memberId, kind) in concerned
                .Where(one => one.MemberId is not null && one.MemberId != comment.AuthorId)
                .DistinctBy(one => one.MemberId)
        )
        {
            foreach (
                var mail in await notifier.NotifyAsync(
                    session,
                    memberId!.Value,
                    kind,
                    place.Id,
                    LetterOf(kind, place, comment),
                    cancellation
                )
            )
                await outbox.PublishAsync(mail);
        }

        return await session.CommitAsync<Comment>(comment, cancellation);
    }

    public async Task<Result<Comment>> EditAsync(string? id, string? text, CancellationToken cancellation) =>
        await (await LockAsync(id, cancellation)).ThenAsync(async comment =>
        {
            if (comment.AuthorId != caller.SignedIn.Id)
                return NotYours;
            var edited =
                UserText.Tidy(text) == comment.Text
                    ? comment
                    : comment with
                    {
                        Text = UserText.Tidy(text),
                        EditedAt = clock.GetUtcNow(),
                        IsEditedByModerator = false,
                    };
            if (await CheckAsync(edited, cancellation) is { } refusal)
                return refusal;
            session.Store(edited);
            return await session.CommitAsync<Comment>(edited, cancellation);
        });

    public async Task<Result<Comment>> DeleteAsync(string? id, CancellationToken cancellation) =>
        await (await LockAsync(id, cancellation)).ThenAsync(async comment =>
        {
            if (comment.AuthorId != caller.SignedIn.Id)
                return NotYours;
            await session.RemoveCommentsAsync([comment], cancellation);
            return await session.CommitAsync<Comment>(comment, cancellation);
        });

    public async Task<Result<VoteState>> VoteAsync(string? id, int? value, CancellationToken cancellation) =>
        value is not (1 or -1)
            ? Refusal.Invalid("value", T("Трябва да е 1 или -1.", "Must be 1 or -1."))
            : await (await LockAsync(id, cancellation)).ThenAsync(async comment =>
            {
                var memberId = caller.SignedIn.Id;
                if (comment.AuthorId == memberId)
                    return Refusal.Forbidden(
                        T("Не можете да гласувате за свой коментар.", "You cannot vote on your own comment.")
                    );

                var before = (await session.LoadAsync<Vote>(Vote.IdOf(memberId, comment.Id), cancellation))?.Value ?? 0;
                var vote = new Vote(
                    Vote.IdOf(memberId, comment.Id),
                    memberId,
                    comment.Id,
                    comment.PlaceId,
                    before == value ? 0 : value.Value
                );
                if (vote.Value == 0)
                    session.Delete(vote);
                else
                    session.Store(vote);
                var scored = comment with { Score = comment.Score - before + vote.Value };
                session.Store(scored);
                return await session.CommitAsync<VoteState>(
                    new VoteState(comment.Id, scored.Score, vote.Value),
                    cancellation
                );
            });

    // Read again under the lock. A comment of a place that is not public is not found.
    private async Task<Result<Comment>> LockAsync(string? id, CancellationToken cancellation)
    {
        if (
            Digits.Parse(id) is not { } number
            || await session.LoadAsync<Comment>(number, cancellation) is not { } seen
            || await others.FindAllAsync([seen.PlaceId], cancellation) is []
        )
            return Comment.Missing;
        if (await session.BeginWriteAsync(caller.SignedIn.Id, placeId: null, cancellation) is { } gone)
            return gone;
        return await session.LockCommentAsync(number, cancellation) is { IsDeleted: false, IsHidden: false } comment
            ? comment
            : Comment.Missing;
    }

    private async Task<Refusal?> CheckAsync(Comment comment, CancellationToken cancellation)
    {
        if (Comment.CheckText(comment.Text) is { } invalid)
            return invalid;
        var same = await session
            .Query<Comment>()
            .Where(other =>
                other.PlaceId == comment.PlaceId && other.AuthorId == comment.AuthorId && other.Text == comment.Text
            )
            .ToListAsync(cancellation);
        return same.Any(other => other.Id != comment.Id && other.ParentId == comment.ParentId)
            ? Refusal.Invalid(
                "text",
                T("Вече сте написали същото тук.", "You have written the same here already.")
            ) with
            {
                Status = StatusCodes.Status409Conflict,
            }
            : null;
    }

    private Letter LetterOf(NotificationKind kind, PlaceSummary place, Comment comment) =>
        new(
            kind == NotificationKind.Reply
                ? new($"Отговор на коментара ви за „{place.Title}“", $"A reply to your comment on “{place.Title}”")
                : new($"Нов коментар за „{place.Title}“", $"A new comment on “{place.Title}”"),
            [new($"{caller.SignedIn.Name} пише:", $"{caller.SignedIn.Name} writes:"), new(comment.Text, comment.Text)]
        )
        {
            Button = new(new("Виж коментара", "See the comment"), comment.Path),
        };
}

using Unpopular.Community.Comments;
using Unpopular.Community.Locking;

namespace Unpopular.Community.Discuss;

internal sealed class WriteCommentsHandler(
    IDocumentSession session,
    CommentLock commentLock,
    CommentNews news,
    Caller caller,
    TimeProvider clock
)
{
    // A comment takes its id only after it has passed the checks.
    private const long NoIdYet = 0;

    private static Refusal NoSuchParent =>
        Refusal.Invalid("parentId", T("Мястото няма такъв коментар.", "The place has no such comment."));

    public async Task<Result<Comment>> AddAsync(PlaceSummary place, NewComment input, CancellationToken cancellation)
    {
        var authorId = caller.SignedIn.Id;
        if (await session.BeginWriteAsync(authorId, place.Id, cancellation) is { } gone)
            return gone;

        Comment? answered = null;
        if (input.ParentId is { } parentId)
        {
            answered = await session.LoadAsync<Comment>(parentId, cancellation);
            if (answered is null || answered.PlaceId != place.Id || answered.IsHidden)
                return NoSuchParent;
        }

        var text = UserText.Tidy(input.Text);
        var draft = new Comment(NoIdYet, place.Id, answered?.ThreadId, authorId, text, clock.GetUtcNow());
        if (await CheckAsync(draft, cancellation) is { } refusal)
            return refusal;

        var comment = draft with { Id = await session.NextCommentIdAsync(cancellation) };
        session.Store(comment);
        await news.TellAsync(place, comment, answered?.AuthorId, cancellation);
        await session.SaveChangesAsync(cancellation);
        return comment;
    }

    public async Task<Result<Comment>> EditAsync(string? id, string? text, CancellationToken cancellation)
    {
        var own = await LockOwnAsync(id, cancellation);
        if (own.IsRefused)
            return own.Refusal;

        var edited = WithText(own.Value, UserText.Tidy(text));
        if (await CheckAsync(edited, cancellation) is { } refusal)
            return refusal;

        session.Store(edited);
        await session.SaveChangesAsync(cancellation);
        return edited;
    }

    public async Task<Result<Comment>> FindOwnAsync(string? id, CancellationToken cancellation)
    {
        var comment = Digits.Parse(id) is { } number ? await session.LoadAsync<Comment>(number, cancellation) : null;
        return comment is null || comment.IsDeleted || comment.IsHidden ? Comment.Missing : OnlyIfOwn(comment);
    }

    /// <summary>Gives the comment as it was.</summary>
    public async Task<Result<Comment>> DeleteAsync(string? id, CancellationToken cancellation)
    {
        var own = await LockOwnAsync(id, cancellation);
        if (own.IsRefused)
            return own.Refusal;

        await session.RemoveCommentsAsync([own.Value], cancellation);
        await session.SaveChangesAsync(cancellation);
        return own.Value;
    }

    private async Task<Result<Comment>> LockOwnAsync(string? id, CancellationToken cancellation)
    {
        var locked = await commentLock.TakeAsync(id, cancellation);
        return locked.IsRefused ? locked.Refusal : OnlyIfOwn(locked.Value);
    }

    private Result<Comment> OnlyIfOwn(Comment comment)
    {
        if (comment.AuthorId != caller.SignedIn.Id)
            return Refusal.Forbidden(T("Коментарът не е ваш.", "The comment is not yours."));

        return comment;
    }

    /// <summary>Saving the same text again does not count as an edit.</summary>
    private Comment WithText(Comment comment, string text)
    {
        if (text == comment.Text)
            return comment;

        return comment with
        {
            Text = text,
            EditedAt = clock.GetUtcNow(),
            IsEditedByModerator = false,
        };
    }

    private async Task<Refusal?> CheckAsync(Comment comment, CancellationToken cancellation)
    {
        if (Comment.CheckText(comment.Text) is { } invalid)
            return invalid;
        if (!await IsRepeatAsync(comment, cancellation))
            return null;

        var repeat = Refusal.Invalid(
            "text",
            T("Вече сте написали същото тук.", "You have written the same here already.")
        );
        return repeat with { Status = StatusCodes.Status409Conflict };
    }

    private async Task<bool> IsRepeatAsync(Comment comment, CancellationToken cancellation)
    {
        var withSameText = await session
            .Query<Comment>()
            .Where(other => other.PlaceId == comment.PlaceId && other.AuthorId == comment.AuthorId)
            .Where(other => other.Text == comment.Text)
            .ToListAsync(cancellation);
        return withSameText.Any(other => other.Id != comment.Id && other.ParentId == comment.ParentId);
    }
}

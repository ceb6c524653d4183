using Unpopular.Community.Discuss;
using Unpopular.Community.Shared;
using Unpopular.Moderation.Contracts;

namespace Unpopular.Community.Administer;

internal sealed class CommentSource(IDocumentSession session, OtherModules others) : IContentSource
{
    public bool Holds(TargetType type) => type is TargetType.Comment or TargetType.Reply;

    public async Task<Content?> FindAsync(Target target, CancellationToken cancellation)
    {
        if (
            Digits.Parse(target.Id) is not { } id
            || await session.LoadAsync<Comment>(id, cancellation) is not { IsDeleted: false } comment
        )
            return null;
        var isPublic = !comment.IsHidden && await others.PlacesAsync([comment.PlaceId], cancellation) is [_];
        return new(
            comment.Target,
            UserText.Shorten(comment.Text.ReplaceLineEndings(" "), 40),
            comment.Text,
            comment.Path,
            comment.AuthorId,
            !isPublic,
            [comment.IsHidden ? Measure.Restore : Measure.Hide, Measure.Edit, Measure.Delete]
        );
    }

    public async Task<Result<Done>> ApplyAsync(
        Target target,
        Measure measure,
        string? text,
        CancellationToken cancellation
    )
    {
        if (
            await Comment.LockAsync(session, Digits.Parse(target.Id)!.Value, cancellation)
            is not { IsDeleted: false } comment
        )
            return WriteCommentsHandler.Missing;
        if (measure == Measure.Edit && Refusal.Of(Comment.CheckText(UserText.Tidy(text))) is { } invalid)
            return invalid;

        if (measure == Measure.Delete)
            await Comment.RemoveAsync(session, [comment], cancellation);
        else if (measure == Measure.Edit)
            session.Store(comment with { Text = UserText.Tidy(text), IsEditedByModerator = true });
        else
            session.Store(comment with { IsHidden = measure == Measure.Hide });
        return Done.Value;
    }
}

using Unpopular.Community.Comments;
using Unpopular.Community.Notifications;
using Unpopular.SharedKernel.Mail;
using Wolverine.Marten;

namespace Unpopular.Community.Discuss;

/// <summary>Tells of a new comment to the member whom it answers, and to the place's owner.</summary>
internal sealed class CommentNews(IDocumentSession session, IMartenOutbox outbox, Notifier notifier, Caller caller)
{
    /// <summary>No one hears of their own comment, and an owner who is answered hears only of the reply.</summary>
    public async Task TellAsync(
        PlaceSummary place,
        Comment comment,
        Guid? answeredAuthorId,
        CancellationToken cancellation
    )
    {
        await NotifyAsync(answeredAuthorId, NotificationKind.Reply);
        if (place.OwnerId != answeredAuthorId)
            await NotifyAsync(place.OwnerId, NotificationKind.Comment);

        async Task NotifyAsync(Guid? memberId, NotificationKind kind)
        {
            if (memberId is null || memberId == comment.AuthorId)
                return;

            var letter = LetterOf(kind, place, comment);
            var messages = await notifier.NotifyAsync(session, memberId.Value, kind, place.Id, letter, cancellation);
            foreach (var mail in messages)
                await outbox.PublishAsync(mail);
        }
    }

    private Letter LetterOf(NotificationKind kind, PlaceSummary place, Comment comment)
    {
        var author = caller.SignedIn.Name;
        var opening = new Phrase($"{author} пише:", $"{author} writes:");
        var quotation = new Phrase(comment.Text, comment.Text);
        var button = new LetterButton(new Phrase("Виж коментара", "See the comment"), comment.Path);
        return new Letter(SubjectOf(kind, place.Title), [opening, quotation]) { Button = button };
    }

    private static Phrase SubjectOf(NotificationKind kind, string title) =>
        kind == NotificationKind.Reply
            ? new Phrase($"Отговор на коментара ви за „{title}“", $"A reply to your comment on “{title}”")
            : new Phrase($"Нов коментар за „{title}“", $"A new comment on “{title}”");
}

using Unpopular.Community.Comments;
using Unpopular.Community.Contracts;
using Unpopular.Moderation.Contracts;
using Wolverine;

namespace Unpopular.Community.Integration;

/// <summary>Describes comments and replies to Moderation, and applies its measures on them.</summary>
public static class CommentContentHandler
{
    private const int LongestTitle = 40;

    public static async Task<FoundContent> Handle(
        FindCommentContent query,
        IQuerySession session,
        IMessageBus bus,
        CancellationToken cancellation
    )
    {
        var ids = query.Targets.Select(target => Digits.Parse(target.Id)).OfType<long>().Distinct();
        var comments = await session.LoadManyAsync<Comment>(cancellation, ids);

        var placeIds = comments.Select(comment => comment.PlaceId);
        var publicPlaces = await new PublicPlaces(bus).FindAllAsync(placeIds, cancellation);

        var found = new Dictionary<Target, Content>();
        foreach (var target in query.Targets)
        {
            var comment = comments.FirstOrDefault(loaded => loaded.Id == Digits.Parse(target.Id));
            if (comment is null || comment.IsDeleted)
                continue;

            var isOnPublicPlace = publicPlaces.Any(place => place.Id == comment.PlaceId);
            found[target] = Describe(comment, isOnPublicPlace);
        }

        return new FoundContent(found);
    }

    public static async Task<MeasureOutcome> Handle(
        ModerateComment command,
        IDocumentSession session,
        IMessageBus outbox,
        CancellationToken cancellation
    )
    {
        var commentId = Digits.Parse(command.Taken.Target!.Id)!.Value;
        var comment = await session.LockCommentAsync(commentId, cancellation);
        if (comment is null || comment.IsDeleted)
            return new MeasureOutcome(Comment.Missing);

        var taken = command.Taken;
        if (comment.IsInBin && taken.Measure != Measure.Restore)
            return new MeasureOutcome(Comment.Missing);

        switch (taken.Measure)
        {
            case Measure.Delete when taken.ActorId == comment.AuthorId:
                await session.RemoveCommentsAsync([comment], cancellation);
                break;

            case Measure.Delete:
                session.Store(comment.PutInBin(Deletion.Of(taken)));
                session.RemoveNotificationsOf(comment);
                break;

            case Measure.Edit:
                var text = UserText.Tidy(command.Text);
                if (Comment.CheckText(text) is { } invalid)
                    return new MeasureOutcome(invalid);

                session.Store(comment with { Text = text, IsEditedByModerator = true });
                break;

            case Measure.Hide:
                session.Store(comment with { IsHidden = true, IsHiddenWithAuthor = false });
                break;

            default:
                session.Store(comment.Restored());
                break;
        }

        await outbox.PublishAsync(taken);
        return MeasureOutcome.Applied;
    }

    private static Content Describe(Comment comment, bool isOnPublicPlace)
    {
        var content = new Content(
            comment.Target,
            Title: UserText.Shorten(comment.Text.ReplaceLineEndings(" "), LongestTitle),
            comment.Text,
            comment.Path,
            comment.AuthorId,
            IsHidden: comment.IsHidden || !isOnPublicPlace,
            Measures: [comment.IsHidden ? Measure.Restore : Measure.Hide, Measure.Edit, Measure.Delete]
        );
        return comment.Binned is { } binned ? content.InBin(binned.Deletion) : content;
    }
}

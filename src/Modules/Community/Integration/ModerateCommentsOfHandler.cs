using Unpopular.Community.Comments;
using Unpopular.Community.Contracts;
using Unpopular.Community.Locking;
using Unpopular.Moderation.Contracts;
using Wolverine;

namespace Unpopular.Community.Integration;

/// <summary>Hides all of a member's comments, or shows again those that were hidden in that way.</summary>
public static class ModerateCommentsOfHandler
{
    public static async Task<MeasureOutcome> Handle(
        ModerateCommentsOf command,
        IDocumentSession session,
        IMessageBus outbox,
        CancellationToken cancellation
    )
    {
        var taken = command.Taken;
        var memberId = taken.AuthorId!.Value;
        var theirs = session.Query<Comment>().Where(comment => comment.AuthorId == memberId);

        await session.LockMemberAsync(memberId, cancellation);
        var placeIds = await theirs.Select(comment => comment.PlaceId).ToListAsync(cancellation);
        await session.LockPlacesAsync(placeIds.Distinct(), cancellation);

        // What was hidden for a reason of its own is left alone, both ways.
        var hides = taken.Measure == Measure.HideAll;
        var comments = await theirs.ToListAsync(cancellation);
        var affected = comments.Where(comment => hides ? !comment.IsHidden : comment.IsHiddenWithAuthor).ToList();
        if (affected.Count == 0)
            return MeasureOutcome.NothingToChange;

        session.Store(affected.Select(comment => comment with { IsHidden = hides, IsHiddenWithAuthor = hides }));
        await outbox.PublishAsync(taken);
        return MeasureOutcome.Applied;
    }
}

using Marten.Patching;
using Unpopular.Accounts.Contracts;
using Unpopular.Community.Discuss;
using Unpopular.Community.GetNotified;
using Unpopular.Community.KeepLists;
using Unpopular.Community.KeepNotes;
using Unpopular.Community.MarkPlaces;
using Unpopular.Community.Shared;
using Unpopular.SharedKernel.Storage;
using Wolverine;

namespace Unpopular.Community.FollowModules;

public static class CommunityEventsHandler
{
    public static async Task<OutgoingMessages> Handle(
        SuggestionChanged changed,
        IDocumentSession session,
        IMessageBus bus,
        Notifier notifier,
        CancellationToken cancellation
    )
    {
        var recipients = changed.RecipientId is { } one
            ? [one]
            : (await bus.InvokeAsync<FoundMembers>(new GetModerators(), cancellation)).Members.Select(moderator =>
                moderator.Id
            );
        var mail = new OutgoingMessages();
        foreach (var memberId in recipients)
            mail.AddRange(
                await notifier.NotifyAsync(
                    session,
                    memberId,
                    NotificationKind.Suggestion,
                    changed.PlaceId,
                    changed.Letter,
                    cancellation,
                    key: $"{changed.SuggestionId}{changed.Letter.Button!.Path}"
                )
            );
        return mail;
    }

    public static async Task Handle(PlaceDeleted deleted, IDocumentSession session, CancellationToken cancellation)
    {
        var placeId = deleted.PlaceId;
        await session.LockPlaceAsync(placeId, cancellation);
        session.Store(new Tombstone($"{placeId}"));
        session.Delete<LikeTally>(placeId);
        session.DeleteWhere<Mark>(mark => mark.PlaceId == placeId);
        session.DeleteWhere<Comment>(comment => comment.PlaceId == placeId);
        session.DeleteWhere<Vote>(vote => vote.PlaceId == placeId);
        session.DeleteWhere<Note>(note => note.PlaceId == placeId);
        session.DeleteWhere<Notification>(notification => notification.PlaceId == placeId);
        session.Patch<NamedList>(list => list.PlaceIds.Contains(placeId)).Remove(list => list.PlaceIds, placeId);
    }

    public static async Task<OutgoingMessages> Handle(
        AccountDeleted deleted,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var memberId = deleted.MemberId;
        await session.LockMemberAsync(memberId, cancellation);
        var touched = await session.ColumnAsync<long>(
            $"""
            select place_id from community.mt_doc_mark where member_id = {memberId} union select place_id from community.mt_doc_vote where member_id = {memberId}
            union select place_id from community.mt_doc_comment where author_id = {memberId} order by 1
            """,
            cancellation
        );
        foreach (var placeId in touched)
            await session.LockPlaceAsync(placeId, cancellation);

        var messages = new OutgoingMessages();
        foreach (
            var mark in await session.Query<Mark>().Where(mark => mark.MemberId == memberId).ToListAsync(cancellation)
        )
        {
            session.Delete(mark);
            if (mark.Kinds.Contains(MarkKind.Liked))
                messages.Add(await LikeTally.AddAsync(session, mark.PlaceId, -1, cancellation));
        }

        foreach (
            var vote in await session.Query<Vote>().Where(vote => vote.MemberId == memberId).ToListAsync(cancellation)
        )
        {
            session.Delete(vote);
            session.Patch<Comment>(vote.CommentId).Increment(comment => comment.Score, -vote.Value);
        }

        var comments = await session
            .Query<Comment>()
            .Where(comment => comment.AuthorId == memberId)
            .ToListAsync(cancellation);
        if (deleted.KeepsContent)
            session.Store(comments.Select(comment => comment with { AuthorId = null }));
        else
            await Comment.RemoveAsync(session, comments, cancellation);

        session.Store(new Tombstone($"{memberId}"));
        session.Delete<MailPreferences>(memberId);
        session.DeleteWhere<NamedList>(list => list.OwnerId == memberId);
        session.DeleteWhere<Note>(note => note.MemberId == memberId);
        session.DeleteWhere<Notification>(notification => notification.MemberId == memberId);
        return messages;
    }
}

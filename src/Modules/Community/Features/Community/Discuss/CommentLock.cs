using Unpopular.Community.Comments;
using Unpopular.Community.Integration;
using Unpopular.Community.Locking;

namespace Unpopular.Community.Discuss;

/// <summary>Begins a member's change to a comment that exists: an edit, a deletion or a vote.</summary>
internal sealed class CommentLock(IDocumentSession session, PublicPlaces places, Caller caller)
{
    /// <summary>Gives the comment as it is under the lock, provided that the public can see it.</summary>
    public async Task<Result<Comment>> TakeAsync(string? id, CancellationToken cancellation)
    {
        if (Digits.Parse(id) is not { } commentId)
            return Comment.Missing;

        var beforeLock = await session.LoadAsync<Comment>(commentId, cancellation);
        if (beforeLock is null)
            return Comment.Missing;

        var place = await places.FindOrNullAsync(beforeLock.PlaceId, cancellation);
        if (place is null)
            return Comment.Missing;

        if (await session.BeginWriteAsync(caller.SignedIn.Id, placeId: null, cancellation) is { } gone)
            return gone;

        var comment = await session.LockCommentAsync(commentId, cancellation);
        if (comment is null || comment.IsDeleted || comment.IsHidden)
            return Comment.Missing;

        return comment;
    }
}

using Unpopular.Community.Comments;

namespace Unpopular.Community.Discuss;

/// <summary>Casts a vote on another's comment. The same vote again takes it back.</summary>
internal sealed class VoteHandler(IDocumentSession session, CommentLock commentLock, Caller caller)
{
    public async Task<Result<VoteState>> HandleAsync(string? commentId, int? value, CancellationToken cancellation)
    {
        if (value is not (Vote.Up or Vote.Down))
            return Refusal.Invalid("value", T("Трябва да е 1 или -1.", "Must be 1 or -1."));

        var locked = await commentLock.TakeAsync(commentId, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;

        if (locked.Value.AuthorId == caller.SignedIn.Id)
        {
            return Refusal.Forbidden(
                T("Не можете да гласувате за свой коментар.", "You cannot vote on your own comment.")
            );
        }

        return await CastAsync(locked.Value, value.Value, cancellation);
    }

    private async Task<VoteState> CastAsync(Comment comment, int value, CancellationToken cancellation)
    {
        var memberId = caller.SignedIn.Id;
        var earlier = await session.LoadAsync<Vote>(Vote.IdOf(memberId, comment.Id), cancellation);
        var earlierValue = earlier?.Value ?? Vote.None;

        var vote = Vote.Of(memberId, comment, value == earlierValue ? Vote.None : value);
        if (vote.Value == Vote.None)
            session.Delete(vote);
        else
            session.Store(vote);

        var score = comment.Score - earlierValue + vote.Value;
        session.Store(comment with { Score = score });
        await session.SaveChangesAsync(cancellation);
        return new VoteState(comment.Id, score, vote.Value);
    }
}

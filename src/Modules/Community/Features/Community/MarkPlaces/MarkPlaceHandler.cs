using Unpopular.Community.Locking;
using Unpopular.Community.Marks;
using Wolverine.Marten;

namespace Unpopular.Community.MarkPlaces;

/// <summary>Sets a mark on or off, and never toggles it, so that a repeated request changes nothing.</summary>
internal sealed class MarkPlaceHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    Caller caller,
    TimeProvider clock
)
{
    private static Refusal OwnPlace =>
        Refusal.Forbidden(T("Не можете да харесате собственото си място.", "You cannot like your own place."));

    public async Task<Result<MarkState>> HandleAsync(
        PlaceSummary place,
        MarkKind kind,
        bool isOn,
        CancellationToken cancellation
    )
    {
        var memberId = caller.SignedIn.Id;
        if (kind == MarkKind.Liked && isOn && place.OwnerId == memberId)
            return OwnPlace;
        if (await session.BeginWriteAsync(memberId, place.Id, cancellation) is { } gone)
            return gone;

        var before = await Mark.LoadAsync(session, memberId, place.Id, cancellation);
        var after = isOn ? before.TurnOn(kind, clock.GetUtcNow()) : before.TurnOff(kind);
        var likes = await CountLikesAsync(before, after, cancellation);

        if (after.Since.Count == 0)
            session.Delete(after);
        else
            session.Store(after);

        await session.SaveChangesAsync(cancellation);
        return MarkState.Of(likes, after);
    }

    /// <summary>Gives the place's likes after the change, and tells Places if their number is new.</summary>
    private async Task<int> CountLikesAsync(Mark before, Mark after, CancellationToken cancellation)
    {
        var isLiked = after.Has(MarkKind.Liked);
        if (isLiked == before.Has(MarkKind.Liked))
        {
            var tally = await session.LoadAsync<LikeTally>(after.PlaceId, cancellation);
            return tally?.Likes ?? 0;
        }

        var counted = await LikeTally.AddAsync(session, after.PlaceId, step: isLiked ? 1 : -1, cancellation);
        await outbox.PublishAsync(counted);
        return counted.Likes;
    }
}

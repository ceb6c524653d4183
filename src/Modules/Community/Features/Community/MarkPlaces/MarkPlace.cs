using Unpopular.Community.Locking;
using Unpopular.Community.Marks;
using Unpopular.SharedKernel.Storage;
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
    public async Task<Result<MarkState>> HandleAsync(
        PlaceSummary place,
        MarkKind kind,
        bool isOn,
        CancellationToken cancellation
    )
    {
        var memberId = caller.SignedIn.Id;
        if (kind == MarkKind.Liked && isOn && place.OwnerId == memberId)
            return Refusal.Forbidden(
                T("Не можете да харесате собственото си място.", "You cannot like your own place.")
            );

        if (await session.BeginWriteAsync(memberId, place.Id, cancellation) is { } gone)
            return gone;
        var mark = await Mark.LoadAsync(session, memberId, place.Id, cancellation);
        var likes = (await session.LoadAsync<LikeTally>(place.Id, cancellation))?.Likes ?? 0;
        if (kind == MarkKind.Liked && mark.Has(kind) != isOn)
        {
            var counted = await LikeTally.AddAsync(session, place.Id, isOn ? 1 : -1, cancellation);
            await outbox.PublishAsync(counted);
            likes = counted.Likes;
        }

        var since = mark.Since.ToDictionary();
        if (isOn)
            since.TryAdd(kind, clock.GetUtcNow());
        else
            since.Remove(kind);
        mark = mark with { Since = since };
        if (mark.Since.Count == 0)
            session.Delete(mark);
        else
            session.Store(mark);
        return await session.CommitAsync<MarkState>(MarkState.Of(likes, [.. mark.Since.Keys]), cancellation);
    }
}

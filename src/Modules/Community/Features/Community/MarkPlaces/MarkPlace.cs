using Unpopular.Community.Contracts;
using Unpopular.Community.KeepLists;
using Unpopular.Community.Shared;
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
        if (kind == MarkKind.Liked && mark.Kinds.Contains(kind) != isOn)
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
        if (mark.Kinds.Count == 0)
            session.Delete(mark);
        else
            session.Store(mark);
        return await session.CommitAsync<MarkState>(MarkState.Of(likes, mark.Kinds), cancellation);
    }
}

public static class CollectionsHandler
{
    public static async Task<CollectedPlaces> Handle(
        FindCollectedPlaces query,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        if (WireName.Parse<MarkKind>(query.Name) is not { } kind)
            return await NamedList.LoadVisibleAsync(session, query.Name, query.ViewerId, cancellation) is { } list
                ? new(list.Name, list.PlaceIds)
                : new("", null);
        if (query.ViewerId is not { } viewerId)
            return new("", null);

        var marks = await session.Query<Mark>().Where(mark => mark.MemberId == viewerId).ToListAsync(cancellation);
        return new(TitleOf(kind), [.. marks.Where(mark => mark.Kinds.Contains(kind)).Select(mark => mark.PlaceId)]);
    }

    internal static string TitleOf(MarkKind kind) =>
        kind switch
        {
            MarkKind.Liked => T("Харесани", "Liked"),
            MarkKind.Saved => T("Запазени", "Saved"),
            _ => T("Посетени", "Visited"),
        };
}

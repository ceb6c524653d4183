using Unpopular.Community.Contracts;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.MarkPlaces;

public enum MarkKind
{
    Liked,
    Saved,
    Visited,
}

/// <summary>All that one member has marked one place as.</summary>
public sealed record Mark(string Id, Guid MemberId, long PlaceId, IReadOnlyDictionary<MarkKind, DateTimeOffset> Since)
{
    internal IReadOnlyList<MarkKind> Kinds => [.. Since.Keys];

    /// <summary>An empty one when there is none.</summary>
    internal static async Task<Mark> LoadAsync(
        IQuerySession session,
        Guid memberId,
        long placeId,
        CancellationToken cancellation
    ) =>
        await session.LoadAsync<Mark>(IdOf(memberId, placeId), cancellation)
        ?? new(IdOf(memberId, placeId), memberId, placeId, new Dictionary<MarkKind, DateTimeOffset>());

    internal static string IdOf(Guid memberId, long placeId) => $"{memberId}.{placeId}";
}

/// <param name="Id">The place's.</param>
public sealed record LikeTally(long Id, int Likes, long Sequence)
{
    /// <summary>Call it with the place locked. Gives the event to publish.</summary>
    internal static async Task<LikesCounted> AddAsync(
        IDocumentSession session,
        long placeId,
        int step,
        CancellationToken cancellation
    )
    {
        var before = await session.LoadAsync<LikeTally>(placeId, cancellation) ?? new(placeId, 0, 0);
        var after = new LikeTally(placeId, before.Likes + step, before.Sequence + 1);
        session.Store(after);
        return new(placeId, after.Likes, after.Sequence);
    }
}

/// <summary>A place's likes, and the caller's own marks on it.</summary>
internal sealed record MarkState(int Likes, bool Liked, bool Saved, bool Visited)
{
    public static MarkState Of(int likes, IReadOnlyList<MarkKind> kinds) =>
        new(likes, kinds.Contains(MarkKind.Liked), kinds.Contains(MarkKind.Saved), kinds.Contains(MarkKind.Visited));
}

/// <summary>Loads for all of a page's cards when the first one asks.</summary>
internal sealed class MarkStates(IQuerySession session, Caller caller)
{
    private readonly Dictionary<long, MarkState> _known = [];

    public async Task<MarkState> OfAsync(long placeId, IEnumerable<long> alongside, CancellationToken cancellation)
    {
        if (_known.TryGetValue(placeId, out var known))
            return known;

        long[] ids = [.. alongside.Append(placeId).Distinct()];
        string[] markIds = caller.Member is { } member ? [.. ids.Select(id => Mark.IdOf(member.Id, id))] : [];
        var states = await session.RowsAsync(
            $"""
            select place, coalesce((select (data -> 'likes')::int from community.mt_doc_liketally where id = place), 0),
                (select data from community.mt_doc_mark where id = mark)
            from unnest({ids}, {markIds}) asked (place, mark)
            """,
            row =>
                (
                    row.GetInt64(0),
                    MarkState.Of(row.GetInt32(1), row.IsDBNull(2) ? [] : session.Document<Mark>(row, 2).Kinds)
                ),
            cancellation
        );
        foreach (var (id, state) in states)
            _known[id] = state;
        return _known[placeId];
    }
}

using Unpopular.Community.Marks;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.MarkPlaces;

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
                    MarkState.Of(row.GetInt32(1), row.IsDBNull(2) ? [] : [.. session.Document<Mark>(row, 2).Since.Keys])
                ),
            cancellation
        );
        foreach (var (id, state) in states)
            _known[id] = state;
        return _known[placeId];
    }
}

using System.Data.Common;
using Unpopular.Community.Marks;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.MarkPlaces;

/// <summary>Loads the likes and marks of all the cards on a page at once, when the first is asked for.</summary>
internal sealed class MarkStates(IQuerySession session, Caller caller)
{
    private readonly Dictionary<long, MarkState> _byPlace = [];

    /// <param name="alongside">These are the ids of the other places on the page.</param>
    public async Task<MarkState> OfAsync(long placeId, IEnumerable<long> alongside, CancellationToken cancellation)
    {
        if (!_byPlace.ContainsKey(placeId))
            await LoadAsync([.. alongside.Append(placeId).Distinct()], cancellation);

        return _byPlace[placeId];
    }

    private async Task LoadAsync(long[] placeIds, CancellationToken cancellation)
    {
        // For a visitor there are no ids of marks, and unnest fills that column with nulls.
        string[] markIds = caller.Member is { } member ? [.. placeIds.Select(id => Mark.IdOf(member.Id, id))] : [];
        var rows = await session.RowsAsync(
            $"""
            select
                place,
                coalesce((select (data -> 'likes')::int from community.mt_doc_liketally where id = place), 0),
                (select data from community.mt_doc_mark where id = mark)
            from unnest({placeIds}, {markIds}) asked (place, mark)
            """,
            ReadRow,
            cancellation
        );

        foreach (var (placeId, state) in rows)
            _byPlace[placeId] = state;
    }

    private (long PlaceId, MarkState State) ReadRow(DbDataReader row)
    {
        var placeId = row.GetInt64(0);
        var likes = row.GetInt32(1);
        var ownMark = row.IsDBNull(2) ? null : session.Document<Mark>(row, 2);
        return (placeId, MarkState.Of(likes, ownMark));
    }
}

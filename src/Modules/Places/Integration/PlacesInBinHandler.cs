using Marten;
using Unpopular.Moderation.Contracts;
using Unpopular.Places.Contracts;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Integration;

/// <summary>Answers the other modules' questions about the bin.</summary>
public static class PlacesInBinHandler
{
    public static async Task<FoundInBin> Handle(
        GetPlacesInBin query,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var places = await LatestAsync(TargetType.Place, $"places.mt_doc_binnedplace");
        var photos = await LatestAsync(TargetType.Photo, $"places.mt_doc_binnedphoto");
        return new FoundInBin([.. places, .. photos]);

        Task<List<BinnedTarget>> LatestAsync(TargetType type, Sql table) =>
            session.RowsAsync(
                $"select id::text, {BinStorage.DeletedAt} from {table} order by 2 desc, 1 limit {query.Most}",
                row => new BinnedTarget(new Target(type, row.GetString(0)), row.GetFieldValue<DateTimeOffset>(1)),
                cancellation
            );
    }

    public static async Task<BinnedTitles> Handle(
        GetBinnedTitles query,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var titles = await session.RowsAsync(
            $"""
            select id, case when (place ->> 'isHidden')::boolean then '' else place -> 'details' ->> 'title' end
            from places.mt_doc_binnedplace, jsonb_to_record(data) stored (place jsonb)
            where id = any({query.Ids.ToArray()})
            """,
            row => KeyValuePair.Create(row.GetInt64(0), row.GetString(1)),
            cancellation
        );
        return new BinnedTitles(titles.ToDictionary());
    }
}

using Marten;
using Unpopular.Places.Contracts;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Integration;

/// <summary>Answers the other modules' questions about places.</summary>
public static class PlaceQueriesHandler
{
    public static async Task<FoundPlaces> Handle(GetPlaces query, IQuerySession session, CancellationToken cancellation)
    {
        var summaries = await session.LoadSummariesAsync(query.Ids, cancellation);
        return new FoundPlaces(summaries);
    }

    public static async Task<PublicPlaceIds> Handle(
        GetPublicPlaceIds query,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var ids = await session.PublicAmongAsync(query.Ids, cancellation);
        return new PublicPlaceIds(ids);
    }

    public static Task<OwnerTotals> Handle(
        GetOwnerTotals query,
        IQuerySession session,
        CancellationToken cancellation
    ) => session.TotalsOfOwnerAsync(query.OwnerId, cancellation);

    public static async Task<HiddenPlaces> Handle(
        GetHiddenPlaces _,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var ids = await session.ColumnAsync<long>(
            $"select id from places.mt_doc_place where is_hidden union select id from places.mt_doc_binnedplace",
            cancellation
        );
        return new HiddenPlaces(ids);
    }

    public static async Task<Successor> Handle(
        GetSuccessor query,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        // One statement reads all three tables, so a merge or a deletion cannot fall between them.
        var found = await session.RowsAsync(
            $"""
            select place.id, place.owner_id
            from places.mt_doc_mergedplace merged
            join (
                select id, owner_id from places.mt_doc_place
                union all
                select id, owner_id from places.mt_doc_binnedplace
            ) place on place.id = (merged.data ->> 'intoId')::bigint
            where merged.id = {query.MergedId}
            """,
            row => new Successor(row.GetInt64(0), row.GetFieldValue<Guid?>(1)),
            cancellation
        );
        return found.SingleOrDefault() ?? new Successor(Id: null, OwnerId: null);
    }

    public static async Task<MapFile> Handle(
        WriteMapFile query,
        IQuerySession session,
        PublicAddress address,
        CancellationToken cancellation
    )
    {
        var places = await session.LoadPublicPlacesAsync(query.Ids, cancellation);
        return await new PlaceFormats(address).WriteAsync(query.Format, query.Title, places, cancellation);
    }
}

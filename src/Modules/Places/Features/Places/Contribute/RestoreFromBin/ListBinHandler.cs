using System.Data.Common;
using Marten;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Contribute.RestoreFromBin;

/// <summary>Lists the caller's deleted places, and the photos that they deleted from them, the latest first.</summary>
internal sealed class ListBinHandler(IQuerySession session, Caller caller)
{
    public async Task<Result<Paged<BinItemJson>>> HandleAsync(QueryReader query, CancellationToken cancellation)
    {
        var pageNumber = query.Finish(Paging.Read(query));
        if (pageNumber.IsRefused)
            return pageNumber.Refusal;

        // Only the titles are read, since a place in the bin holds its whole shape.
        var member = caller.SignedIn;
        var items = await session.RowsAsync(
            $"""
            select id, null, data -> 'place' -> 'details' ->> 'title', data -> 'deletion', {BinStorage.DeletedAt}
            from places.mt_doc_binnedplace
            where owner_id = {member.Id}
            union all
            select place.id, photo.id, place.data -> 'details' ->> 'title', photo.deletion, photo.deleted_at
            from (
                select id, place_id, data -> 'deletion' deletion, {BinStorage.DeletedAt} deleted_at
                from places.mt_doc_binnedphoto
            ) photo
            join places.mt_doc_place place on place.id = photo.place_id
            where place.owner_id = {member.Id} and (photo.deletion ->> 'byId')::uuid = {member.Id}
            order by 5 desc, 1, 2
            limit {Paging.Reach(pageNumber.Value)}
            """,
            Describe,
            cancellation
        );
        return Paging.PageOf(items, pageNumber.Value);
    }

    private BinItemJson Describe(DbDataReader row)
    {
        var photoId = row.IsDBNull(1) ? null : row.GetString(1);
        var deletion = session.Document<Deletion>(row, 3);
        var canRestore = deletion.IsUndoableByAuthor(caller.SignedIn);
        return BinItemJson.Of(row.GetInt64(0), photoId, row.GetString(2), deletion, canRestore);
    }
}

using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>The places that one step of a rebuild has derived again.</summary>
/// <param name="Rewritten">How many of them had a wrong row, a missing one, or one too many.</param>
internal sealed record RebuiltBatch(long LastId, int Places, int Rewritten)
{
    private const int MostPlaces = 500;

    // This bounds the memory that a run of long trails takes. It counts the documents as they are stored, compressed.
    private const int MostBytes = 2_000_000;

    /// <summary>Locks the next places, and queues the writing of their rows. It gives null when none is left.</summary>
    public static async Task<RebuiltBatch?> QueueAsync(
        IDocumentSession session,
        long afterId,
        CancellationToken cancellation
    )
    {
        long[] ids = [.. await NextIdsAsync(session, afterId, cancellation)];
        if (ids.Length == 0)
            return null;

        var places = await session.LockPlacesAsync(ids, cancellation);
        var publicPlaces = places.Where(place => !place.IsHidden).ToList();

        // Rows that are right stay untouched, so a rebuild neither bloats the indexes nor holds up every writer.
        var wrongIds = await FindWrongRowsAsync(session, ids, publicPlaces, cancellation);
        if (wrongIds.Count > 0)
            ListingWriter.Replace(session, [.. wrongIds], publicPlaces.IntersectBy(wrongIds, place => place.Id));

        LearnWordsHandler.Learn(session, ids);
        return new RebuiltBatch(ids[^1], ids.Length, wrongIds.Count);
    }

    private static Task<List<long>> NextIdsAsync(IQuerySession session, long afterId, CancellationToken cancellation) =>
        session.ColumnAsync<long>(
            $"""
            select id
            from (
                select id, sum(bytes) over (order by id) - bytes as bytes_before
                from (
                    select id, pg_column_size(data) as bytes from places.mt_doc_place
                    where id > {afterId}
                    order by id
                    limit {MostPlaces}) next) summed
            where bytes_before < {MostBytes}
            order by id
            """,
            cancellation
        );

    // Whole rows are compared as text, since points and boxes have no exact equality.
    private static Task<List<long>> FindWrongRowsAsync(
        IQuerySession session,
        long[] ids,
        List<Place> publicPlaces,
        CancellationToken cancellation
    ) =>
        session.ColumnAsync<long>(
            $"""
            select id
            from ({ListingRow.SelectAll(publicPlaces)}) derived
            full join (select * from places.listing where id = any({ids})) stored using (id)
            where derived::text is distinct from stored::text
            """,
            cancellation
        );
}

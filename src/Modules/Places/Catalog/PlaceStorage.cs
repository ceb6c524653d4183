using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Catalog;

/// <summary>Loads and locks whole places. A list loads <see cref="PlaceCards"/> instead.</summary>
internal static class PlaceStorage
{
    public static Task<List<long>> NextPlaceIdsAsync(
        this IQuerySession session,
        int count,
        CancellationToken cancellation
    ) =>
        session.ColumnAsync<long>($"select nextval('places.place_ids') from generate_series(1, {count})", cancellation);

    /// <summary>It stays true after every place is deleted.</summary>
    public static Task<bool> HasEverHeldAPlaceAsync(this IQuerySession session, CancellationToken cancellation) =>
        session.ValueAsync<bool>($"select is_called from places.place_ids", cancellation);

    public static async Task<Place?> LoadPublicPlaceAsync(
        this IQuerySession session,
        long id,
        CancellationToken cancellation
    )
    {
        var place = await session.LoadAsync<Place>(id, cancellation);
        return place is { IsHidden: false } ? place : null;
    }

    /// <summary>Keeps the order of the ids, and leaves out any place that has been hidden or deleted.</summary>
    public static async Task<List<Place>> LoadPublicPlacesAsync(
        this IQuerySession session,
        IReadOnlyList<long> ids,
        CancellationToken cancellation
    )
    {
        if (ids.Count == 0)
            return [];

        var places = await session.RowsAsync(
            $"select data from places.mt_doc_place where id = any({ids.ToArray()})",
            row => session.Document<Place>(row, 0),
            cancellation
        );
        return places.Where(place => !place.IsHidden).InOrderOf(ids, place => place.Id);
    }

    /// <summary>
    /// SQL gives rows in any order, so this puts them back in the order in which they were asked for.
    /// </summary>
    public static List<TRow> InOrderOf<TRow>(
        this IEnumerable<TRow> rows,
        IEnumerable<long> ids,
        Func<TRow, long> idOf
    ) => [.. ids.Join(rows, id => id, idOf, (_, row) => row)];

    /// <summary>Gives the place as it is now. Nothing else can change it until the transaction ends.</summary>
    public static async Task<Place?> LockPlaceAsync(
        this IDocumentSession session,
        long id,
        CancellationToken cancellation
    )
    {
        var places = await session.LockPlacesAsync([id], cancellation);
        return places.SingleOrDefault();
    }

    /// <summary>Gives the places as they are now. Nothing else can change them until the transaction ends.</summary>
    public static async Task<IReadOnlyList<Place>> LockPlacesAsync(
        this IDocumentSession session,
        IEnumerable<long> ids,
        CancellationToken cancellation
    )
    {
        var lockedIds = await session.LockPlaceRowsAsync([.. ids], cancellation);
        return await session.LoadManyAsync<Place>(cancellation, lockedIds);
    }

    /// <summary>
    /// Locks in the order of the ids. Transactions that each lock all their places in one call cannot deadlock.
    /// </summary>
    public static async Task<List<long>> LockPlaceRowsAsync(
        this IDocumentSession session,
        long[] ids,
        CancellationToken cancellation
    )
    {
        await session.BeginTransactionAsync(cancellation);
        return await session.ColumnAsync<long>(
            $"select id from places.mt_doc_place where id = any({ids}) order by id for update",
            cancellation
        );
    }

    public static Task<IReadOnlyList<long>> OwnPlaceIdsAsync(
        this IQuerySession session,
        Guid memberId,
        CancellationToken cancellation
    ) =>
        session
            .Query<Place>()
            .Where(place => place.OwnerId == memberId)
            .Select(place => place.Id)
            .ToListAsync(cancellation);

    /// <summary>Finds the member's places that were merged into others, with what they said.</summary>
    public static Task<IReadOnlyList<MergedPlace>> MergedPlacesOfAsync(
        this IQuerySession session,
        Guid memberId,
        CancellationToken cancellation
    ) => session.Query<MergedPlace>().Where(merged => merged.Dropped!.AuthorId == memberId).ToListAsync(cancellation);

    /// <summary>Finds other people's places to which a merge has brought photos of this member.</summary>
    public static Task<List<long>> PlacesWithPhotosOfAsync(
        this IQuerySession session,
        Guid memberId,
        CancellationToken cancellation
    ) =>
        session.ColumnAsync<long>(
            $"""
            select id from places.mt_doc_place
            where id in (select (data ->> 'intoId')::bigint from places.mt_doc_mergedplace)
                and owner_id is distinct from {memberId}
                and strpos(data::text, {memberId.ToString()}) > 0
            """,
            cancellation
        );

    public static async Task<Revision?> LoadRevisionAsync(
        this IQuerySession session,
        Place place,
        int version,
        CancellationToken cancellation
    )
    {
        if (version == place.Version)
            return Revision.Of(place);
        return await session.LoadAsync<Revision>(Revision.IdOf(place.Id, version), cancellation);
    }
}

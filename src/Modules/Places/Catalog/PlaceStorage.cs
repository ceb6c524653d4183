using Marten;
using Unpopular.Places.Contracts;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Catalog;

internal static class PlaceStorage
{
    /// <summary>How many places to save at once.</summary>
    public const int BatchSize = 500;

    public static Task<List<long>> NextPlaceIdsAsync(
        this IQuerySession session,
        int count,
        CancellationToken cancellation
    ) =>
        session.ColumnAsync<long>($"select nextval('places.place_ids') from generate_series(1, {count})", cancellation);

    /// <summary>Stays true after every place is deleted.</summary>
    public static Task<bool> HasEverHeldAPlaceAsync(this IQuerySession session, CancellationToken cancellation) =>
        session.ValueAsync<bool>($"select is_called from places.place_ids", cancellation);

    public static async Task<Place?> LoadPublicPlaceAsync(
        this IQuerySession session,
        long id,
        CancellationToken cancellation
    ) => await session.LoadAsync<Place>(id, cancellation) is { IsHidden: false } place ? place : null;

    /// <summary>In the order of the ids, leaving out any place that has since been hidden or deleted.</summary>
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
        return [.. ids.Join(places, id => id, place => place.Id, (_, place) => place).Where(place => !place.IsHidden)];
    }

    /// <summary>The places as they are now, which nothing else changes until the transaction ends.</summary>
    public static async Task<IReadOnlyList<Place>> LockPlacesAsync(
        this IDocumentSession session,
        IEnumerable<long> ids,
        CancellationToken cancellation
    ) => await session.LoadManyAsync<Place>(cancellation, await session.LockPlaceRowsAsync([.. ids], cancellation));

    // In the order of their ids, so that two transactions cannot deadlock.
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

    /// <summary>Others' places to which a merge has brought photos of this member.</summary>
    public static Task<List<long>> PlacesWithPhotosOfAsync(
        this IQuerySession session,
        Guid memberId,
        CancellationToken cancellation
    ) =>
        session.ColumnAsync<long>(
            $"""
            select id from places.mt_doc_place where id in (select (data ->> 'intoId')::bigint from places.mt_doc_mergedplace)
            and owner_id is distinct from {memberId} and strpos(data::text, {memberId.ToString()}) > 0
            """,
            cancellation
        );

    public static async Task<Revision?> LoadRevisionAsync(
        this IQuerySession session,
        Place place,
        int version,
        CancellationToken cancellation
    ) =>
        version == place.Version
            ? Revision.Of(place)
            : await session.LoadAsync<Revision>(Revision.IdOf(place.Id, version), cancellation);

    /// <summary>Keeps the old version, and gives the new one to save.</summary>
    public static Place Supersede(this IDocumentSession session, Place before, Place after, Change change)
    {
        session.Store(Revision.Of(before));
        return after.Derived() with { Version = before.Version + 1, LastChange = change };
    }

    /// <summary>Stores places with all that is derived from them, and gives the event for the handler to publish.</summary>
    public static PlacesSaved SavePlaces(this IDocumentSession session, IEnumerable<Place> changed)
    {
        Place[] places = [.. changed.Select(place => place.Derived())];
        long[] ids = [.. places.Select(place => place.Id)];
        session.Store(places);
        Listing.Replace(session, ids, places.Where(place => !place.IsHidden));
        return new(ids);
    }
}

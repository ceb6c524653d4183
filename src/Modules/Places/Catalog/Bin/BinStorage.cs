using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Catalog;

/// <summary>Loads and locks what is in the bin. A photo there is guarded by the lock of its place.</summary>
internal static class BinStorage
{
    /// <summary>The moment of deletion, in a query on either table of the bin.</summary>
    public static Sql DeletedAt => $"(data -> 'deletion' ->> 'at')::timestamptz";

    public static async Task<BinnedPlace?> LockBinnedPlaceAsync(
        this IDocumentSession session,
        long id,
        CancellationToken cancellation
    )
    {
        var locked = await session.LockBinnedPlacesAsync($"id = {id}", cancellation);
        return locked.SingleOrDefault();
    }

    /// <summary>Locks the places in the bin that hold anything of this member's, or were deleted by them.</summary>
    public static Task<List<BinnedPlace>> LockBinnedPlacesNamingAsync(
        this IDocumentSession session,
        Guid memberId,
        CancellationToken cancellation
    ) => session.LockBinnedPlacesAsync($"strpos(data::text, {memberId.ToString()}) > 0", cancellation);

    public static Task<IReadOnlyList<BinnedPhoto>> BinnedPhotosOfAsync(
        this IQuerySession session,
        long placeId,
        CancellationToken cancellation
    ) => session.Query<BinnedPhoto>().Where(photo => photo.PlaceId == placeId).ToListAsync(cancellation);

    /// <summary>Gives a place whether it stands or waits in the bin, or null once it is gone for good.</summary>
    public static async Task<Place?> LoadEvenFromBinAsync(
        this IQuerySession session,
        long id,
        CancellationToken cancellation
    )
    {
        if (await session.LoadAsync<Place>(id, cancellation) is { } place)
            return place;

        var binned = await session.LoadAsync<BinnedPlace>(id, cancellation);
        return binned?.Place;
    }

    private static async Task<List<BinnedPlace>> LockBinnedPlacesAsync(
        this IDocumentSession session,
        Sql condition,
        CancellationToken cancellation
    )
    {
        await session.BeginTransactionAsync(cancellation);
        return await session.RowsAsync(
            $"select data from places.mt_doc_binnedplace where {condition} order by id for update",
            row => session.Document<BinnedPlace>(row, 0),
            cancellation
        );
    }
}

using Marten;
using Unpopular.Places.Contracts;
using Unpopular.Places.ExportPlaces;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.ServeModules;

public static class PlaceQueriesHandler
{
    public static async Task<FoundPlaces> Handle(
        GetPlaces query,
        IQuerySession session,
        CancellationToken cancellation
    ) => new((await session.LoadPublicPlacesAsync(query.Ids, cancellation)).ConvertAll(place => place.Summary));

    public static async Task<OwnerTotals> Handle(
        GetOwnerTotals query,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        (
            await session.RowsAsync(
                $"select count(*)::int, coalesce(sum(likes), 0)::int from places.listing where owner_id = {query.OwnerId}",
                row => new OwnerTotals(row.GetInt32(0), row.GetInt32(1)),
                cancellation
            )
        )[0];

    public static async Task<HiddenPlaces> Handle(
        GetHiddenPlaces _,
        IQuerySession session,
        CancellationToken cancellation
    ) => new(await session.ColumnAsync<long>($"select id from places.mt_doc_place where is_hidden", cancellation));

    public static async Task<MapFile> Handle(
        WriteMapFile query,
        IQuerySession session,
        PublicAddress address,
        CancellationToken cancellation
    ) =>
        await new PlaceFormats(address).WriteAsync(
            query.Format,
            query.Title,
            await session.LoadPublicPlacesAsync(query.Ids, cancellation),
            cancellation
        );
}

using Marten;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Catalog;

/// <summary>Erases the places and photos whose time in the bin is over, each in a transaction of its own.</summary>
internal sealed class PlaceBinSweeper(IServiceScopeFactory scopes, TimeProvider clock, ILogger<PlaceBinSweeper> logger)
    : PeriodicWork(TimeSpan.FromMinutes(30), logger)
{
    public override async Task RunOnceAsync(CancellationToken cancellation)
    {
        await using var scope = scopes.CreateAsyncScope();
        var session = scope.ServiceProvider.GetRequiredService<IQuerySession>();
        Sql isDue = $"{BinStorage.DeletedAt} < {Deletion.OldestKept(clock)}";

        var placeIds = await session.ColumnAsync<long>(
            $"select id from places.mt_doc_binnedplace where {isDue}",
            cancellation
        );
        foreach (var id in placeIds)
            await ErasePlaceAsync(id, cancellation);

        var photos = await session.RowsAsync(
            $"select data from places.mt_doc_binnedphoto where {isDue}",
            row => session.Document<BinnedPhoto>(row, 0),
            cancellation
        );
        foreach (var photo in photos)
            await ErasePhotoAsync(photo, cancellation);
    }

    private async Task ErasePlaceAsync(long id, CancellationToken cancellation)
    {
        await using var scope = scopes.CreateAsyncScope();
        var session = scope.ServiceProvider.GetRequiredService<IDocumentSession>();
        var bin = scope.ServiceProvider.GetRequiredService<PlaceBin>();

        var binned = await session.LockBinnedPlaceAsync(id, cancellation);
        if (binned is null || !IsDue(binned.Deletion))
            return;

        await bin.EraseAsync(binned.Place, cancellation);
        await session.SaveChangesAsync(cancellation);
    }

    private async Task ErasePhotoAsync(BinnedPhoto beforeLock, CancellationToken cancellation)
    {
        await using var scope = scopes.CreateAsyncScope();
        var session = scope.ServiceProvider.GetRequiredService<IDocumentSession>();
        var bin = scope.ServiceProvider.GetRequiredService<PlaceBin>();

        await session.LockPlaceRowsAsync([beforeLock.PlaceId], cancellation);
        var binned = await session.LoadAsync<BinnedPhoto>(beforeLock.Id, cancellation);
        if (binned is null || !IsDue(binned.Deletion))
            return;

        await bin.EraseAsync(binned);
        await session.SaveChangesAsync(cancellation);
    }

    // While the sweeper waited for its lock, someone may have brought the thing back and deleted it anew.
    private bool IsDue(Deletion deletion) => deletion.At < Deletion.OldestKept(clock);
}

using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel;
using Wolverine.Marten;

namespace Unpopular.Accounts.Identity;

/// <summary>Erases the pictures whose time in the bin is over, each in a transaction of its own.</summary>
internal sealed class AvatarBinSweeper(
    IServiceScopeFactory scopes,
    TimeProvider clock,
    ILogger<AvatarBinSweeper> logger
) : PeriodicWork(TimeSpan.FromMinutes(30), logger)
{
    public override async Task RunOnceAsync(CancellationToken cancellation)
    {
        await using var scope = scopes.CreateAsyncScope();
        var session = scope.ServiceProvider.GetRequiredService<IQuerySession>();

        var all = await session.Query<BinnedAvatar>().ToListAsync(cancellation);
        foreach (var binned in all.Where(IsDue))
            await EraseAsync(binned, cancellation);
    }

    private async Task EraseAsync(BinnedAvatar beforeLock, CancellationToken cancellation)
    {
        await using var scope = scopes.CreateAsyncScope();
        var session = scope.ServiceProvider.GetRequiredService<IDocumentSession>();
        var outbox = scope.ServiceProvider.GetRequiredService<IMartenOutbox>();

        await session.LockAccountAsync(beforeLock.AccountId, cancellation);
        var binned = await session.LoadAsync<BinnedAvatar>(beforeLock.Id, cancellation);
        if (binned is null || !IsDue(binned))
            return;

        await session.EraseAsync(binned, outbox);
        await session.SaveChangesAsync(cancellation);
    }

    private bool IsDue(BinnedAvatar binned) => binned.Deletion.At < Deletion.OldestKept(clock);
}

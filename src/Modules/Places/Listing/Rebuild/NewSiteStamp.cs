using Marten;
using Microsoft.Extensions.Hosting;

namespace Unpopular.Places.Listing;

/// <summary>Records that a new site's tables follow this release's rules, since it has nothing to rebuild.</summary>
internal sealed class NewSiteStamp(IDocumentStore store) : IHostedService
{
    public async Task StartAsync(CancellationToken cancellationToken)
    {
        await using var session = store.LightweightSession();
        if (await session.HasEverHeldAPlaceAsync(cancellationToken))
            return;

        var state = await RebuildState.LockAsync(session, cancellationToken);
        if (!state.IsApplied)
            await RebuildState.Finished.CommitAsync(session, cancellationToken);
    }

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}

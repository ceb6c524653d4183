using Marten;
using Marten.Services;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>
/// Makes every derived table again from the documents, while the site serves. Each batch of places is a transaction
/// that also records how far the rebuild has come, so one that is stopped goes on from there.
/// </summary>
/// <remarks>
/// A batch takes its locks as a writer does, so the two cannot deadlock: first the places in the order of their ids,
/// and then the writers' turn at the sums.
/// </remarks>
public sealed class ListingRebuild(IDocumentStore store)
{
    private const int NoTimeout = 0;

    /// <summary>It is true after an upgrade that changed the rules, and after a rebuild that was stopped.</summary>
    public async Task<bool> IsDueAsync(CancellationToken cancellation)
    {
        await using var session = store.QuerySession();
        return await RebuildState.LoadAsync(session, cancellation) != RebuildState.Finished;
    }

    /// <summary>Gives the number of places whose rows had to be written anew.</summary>
    /// <param name="progress">Hears how many places are done, and how many there are.</param>
    public async Task<int> RunAsync(Action<int, int> progress, CancellationToken cancellation)
    {
        var (done, total) = await BeginAsync(cancellation);
        var rewritten = 0;
        while (await RunStepAsync(cancellation) is { } batch)
        {
            rewritten += batch.Rewritten;
            done += batch.Places;

            // Places may be added meanwhile.
            total = Math.Max(total, done);
            progress(done, total);
        }

        return rewritten;
    }

    private async Task<(int Done, int Total)> BeginAsync(CancellationToken cancellation)
    {
        await using var session = OpenSession();
        var state = await RebuildState.LockAsync(session, cancellation);

        // A rebuild that is under way, or was stopped, keeps its place. A new one begins before the first id.
        var begun = state with { ResumeAfterId = state.ResumeAfterId ?? 0 };
        var counts = await session.RowsAsync(
            $"select count(*) filter (where id <= {begun.ResumeAfterId})::int, count(*)::int from places.mt_doc_place",
            row => (Done: row.GetInt32(0), Total: row.GetInt32(1)),
            cancellation
        );

        await begun.CommitAsync(session, cancellation);
        return counts.Single();
    }

    /// <summary>Rebuilds the next batch. When none is left it finishes the rebuild, and gives null.</summary>
    private async Task<RebuiltBatch?> RunStepAsync(CancellationToken cancellation)
    {
        await using var session = OpenSession();
        var state = await RebuildState.LockAsync(session, cancellation);

        // No rebuild is under way when another process has finished this one.
        if (state.ResumeAfterId is not { } afterId)
            return null;

        var batch = await RebuiltBatch.QueueAsync(session, afterId, cancellation);
        if (batch is null)
        {
            await ListingRepairs.QueueAsync(session, cancellation);
            await RebuildState.Finished.CommitAsync(session, cancellation);
            return null;
        }

        var advanced = state with { ResumeAfterId = batch.LastId };
        await advanced.CommitAsync(session, cancellation);
        return batch;
    }

    // The last step reads the whole listing, which may take longer than a request is allowed to.
    private IDocumentSession OpenSession() => store.LightweightSession(new SessionOptions { Timeout = NoTimeout });
}

using Marten;
using Marten.Services;

namespace Unpopular.SharedKernel.Storage;

/// <summary>
/// Counts this process's commits. A cache with that number in its keys never outlives a change that was made here.
/// </summary>
public sealed class ChangeCounter : DocumentSessionListenerBase
{
    private long _count;

    public long Count => Interlocked.Read(ref _count);

    public override Task AfterCommitAsync(IDocumentSession session, IChangeSet commit, CancellationToken token)
    {
        // Writing the counts of views changes no document. It must not empty the caches, as they may show late.
        var changesDocuments = commit.Updated.Any() || commit.Inserted.Any() || commit.Deleted.Any();
        if (changesDocuments)
            Interlocked.Increment(ref _count);

        return Task.CompletedTask;
    }
}

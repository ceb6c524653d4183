using Microsoft.Extensions.Logging;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel;

namespace Unpopular.Community.Comments;

/// <summary>Erases the comments whose time in the bin is over, each in a transaction of its own.</summary>
internal sealed class CommentBinSweeper(IDocumentStore store, TimeProvider clock, ILogger<CommentBinSweeper> logger)
    : PeriodicWork(TimeSpan.FromMinutes(30), logger)
{
    public override async Task RunOnceAsync(CancellationToken cancellation)
    {
        await using var session = store.QuerySession();
        var inBin = await session.Query<Comment>().Where(comment => comment.IsInBin).ToListAsync(cancellation);
        foreach (var comment in inBin.Where(IsDue))
            await EraseAsync(comment.Id, cancellation);
    }

    private async Task EraseAsync(long id, CancellationToken cancellation)
    {
        await using var session = store.LightweightSession();
        var comment = await session.LockCommentAsync(id, cancellation);
        if (comment is null || !IsDue(comment))
            return;

        await session.RemoveCommentsAsync([comment], cancellation);
        await session.SaveChangesAsync(cancellation);
    }

    private bool IsDue(Comment comment) => comment.Binned?.Deletion.At < Deletion.OldestKept(clock);
}

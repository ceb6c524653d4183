using Marten;
using Unpopular.SharedKernel.Results;

namespace Unpopular.SharedKernel.Storage;

/// <summary>Ends a handler: its changes and the messages that it has published go in one transaction.</summary>
public static class Commits
{
    public static async Task<Done> CommitAsync(this IDocumentSession session, CancellationToken cancellation)
    {
        await session.SaveChangesAsync(cancellation);
        return Done.Value;
    }

    /// <summary>Commits nothing for a refusal.</summary>
    public static async Task<Result<T>> CommitAsync<T>(
        this IDocumentSession session,
        Result<T> result,
        CancellationToken cancellation
    )
        where T : notnull
    {
        if (!result.IsRefused)
            await session.SaveChangesAsync(cancellation);
        return result;
    }
}

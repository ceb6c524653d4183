using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Tests.Support;

internal static class DatabaseLocks
{
    /// <summary>Waits until other work stands at a lock that the session's transaction holds.</summary>
    public static async Task WaitUntilBlockedByAsync(this TestSite site, IDocumentSession holder)
    {
        var process = await holder.ValueAsync<int>($"select pg_backend_pid()", CancellationToken.None);
        await TestRun.Eventually(IsAnyoneBlockedAsync, "work that waits for the lock");

        async Task<bool> IsAnyoneBlockedAsync()
        {
            var blocked = await site.SqlAsync<int>(
                $"select pid from pg_stat_activity where {process} = any(pg_blocking_pids(pid))"
            );
            return blocked.Count > 0;
        }
    }
}

using System.Diagnostics;
using Npgsql;
using Unpopular.Host.Database;
using Wolverine;

namespace Unpopular.Host.Commands;

internal static class PendingMessages
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan BetweenChecks = TimeSpan.FromMilliseconds(25);

    /// <summary>
    /// Waits until the events of this process's changes are handled. Any that take too long stay stored, and a server
    /// handles them later.
    /// </summary>
    public static async Task WaitForMessagesAsync(this IServiceProvider services, CancellationToken cancellation)
    {
        var node = services.GetRequiredService<WolverineOptions>().Durability.AssignedNodeNumber;
        var database = services.GetRequiredService<NpgsqlDataSource>();
        await using var findPending = database.CreateCommand(
            $"select exists (select from {MessageTables.Inbox} where status = 'Incoming' and owner_id = {node})"
        );

        var waited = Stopwatch.StartNew();
        while (waited.Elapsed < LongestWait)
        {
            var isAnyPending = await findPending.ExecuteScalarAsync(cancellation);
            if (isAnyPending is not true)
                return;

            await Task.Delay(BetweenChecks, cancellation);
        }
    }
}

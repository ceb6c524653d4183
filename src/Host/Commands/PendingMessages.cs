using System.Diagnostics;
using Npgsql;
using Unpopular.Host.Backups;
using Wolverine;

namespace Unpopular.Host.Commands;

internal static class PendingMessages
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    /// <summary>Waits until the events of this process's changes are handled. Any that take longer stay stored for a server.</summary>
    public static async Task WaitForMessagesAsync(this IServiceProvider services, CancellationToken cancellation)
    {
        var node = services.GetRequiredService<WolverineOptions>().Durability.AssignedNodeNumber;
        await using var pending = services
            .GetRequiredService<NpgsqlDataSource>()
            .CreateCommand(
                $"select exists (select from {SiteContents.Inbox} where status = 'Incoming' and owner_id = {node})"
            );
        var waited = Stopwatch.StartNew();
        while (waited.Elapsed < LongestWait && await pending.ExecuteScalarAsync(cancellation) is true)
            await Task.Delay(25, cancellation);
    }
}

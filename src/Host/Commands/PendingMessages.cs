using System.Diagnostics;
using Wolverine.Persistence.Durability;

namespace Unpopular.Host.Commands;

internal static class PendingMessages
{
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(30);

    /// <summary>Waits until the events of earlier changes are handled. Any that take longer stay stored for the server.</summary>
    public static async Task WaitForMessagesAsync(this IServiceProvider services, CancellationToken cancellation)
    {
        var store = services.GetRequiredService<IMessageStore>();
        var waited = Stopwatch.StartNew();
        while (waited.Elapsed < LongestWait && (await store.Admin.FetchCountsAsync()).Incoming > 0)
            await Task.Delay(25, cancellation);
    }
}

using System.Text.Json;
using Microsoft.Extensions.Logging;

namespace Unpopular.SharedKernel;

/// <summary>Keeps a service that is slow or down from failing a page.</summary>
public static partial class OutsideService
{
    private static readonly TimeSpan DefaultLongestWait = TimeSpan.FromSeconds(2.5);

    /// <summary>Gives null, and writes a line in the log, when the service gives no usable answer in time.</summary>
    public static async Task<T?> TryAsync<T>(
        Func<CancellationToken, Task<T?>> ask,
        string name,
        ILogger logger,
        CancellationToken cancellation,
        TimeSpan? longest = null
    )
        where T : class
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(cancellation);
        patience.CancelAfter(longest ?? DefaultLongestWait);

        try
        {
            return await ask(patience.Token);
        }
        catch (Exception fault) when (IsFaultOfService(fault) && !cancellation.IsCancellationRequested)
        {
            var cause = fault is OperationCanceledException ? "It took too long." : fault.Message;
            LogUnavailable(logger, name, cause);
            return null;
        }
    }

    private static bool IsFaultOfService(Exception fault) =>
        fault is HttpRequestException or IOException or JsonException or OperationCanceledException;

    [LoggerMessage(LogLevel.Warning, "{Service} gave no answer. {Cause}")]
    private static partial void LogUnavailable(ILogger logger, string service, string cause);
}

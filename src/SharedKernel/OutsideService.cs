using System.Text.Json;
using Microsoft.Extensions.Logging;

namespace Unpopular.SharedKernel;

/// <summary>A service that is slow or down must not fail a page.</summary>
public static partial class OutsideService
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(2.5);

    /// <summary>Null, and a line in the log, when the service gives no usable answer in time.</summary>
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
        patience.CancelAfter(longest ?? Patience);
        try
        {
            return await ask(patience.Token);
        }
        catch (Exception e)
            when (e is HttpRequestException or IOException or JsonException or OperationCanceledException
                && !cancellation.IsCancellationRequested
            )
        {
            LogUnavailable(logger, name, e is OperationCanceledException ? "It took too long." : e.Message);
            return null;
        }
    }

    [LoggerMessage(LogLevel.Warning, "{Service} gave no answer. {Cause}")]
    private static partial void LogUnavailable(ILogger logger, string service, string cause);
}

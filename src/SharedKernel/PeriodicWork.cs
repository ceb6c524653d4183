using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Unpopular.SharedKernel;

/// <summary>Housekeeping at an interval. A failed round is logged, and the next one tries again.</summary>
public abstract partial class PeriodicWork(TimeSpan interval, ILogger logger) : BackgroundService
{
    public abstract Task RunOnceAsync(CancellationToken cancellation);

    protected sealed override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(interval);
        // A round that has begun is finished, and then the loop ends without a fault.
        await using var stopping = stoppingToken.Register(timer.Dispose);
        while (await timer.WaitForNextTickAsync(CancellationToken.None))
            await TryRunOnceAsync(CancellationToken.None);
    }

    protected async Task TryRunOnceAsync(CancellationToken cancellation)
    {
        try
        {
            await RunOnceAsync(cancellation);
        }
        catch (Exception e) when (!cancellation.IsCancellationRequested)
        {
            LogFailed(logger, e);
        }
    }

    [LoggerMessage(LogLevel.Warning, "This round of housekeeping failed.")]
    private static partial void LogFailed(ILogger logger, Exception fault);
}

using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace Unpopular.SharedKernel;

/// <summary>Runs housekeeping at an interval. A failed round is logged, and the next one tries again.</summary>
public abstract partial class PeriodicWork(TimeSpan interval, ILogger logger) : BackgroundService
{
    public abstract Task RunOnceAsync(CancellationToken cancellation);

    protected sealed override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(interval);

        // Stopping ends the timer and cancels nothing, so a round that has begun is finished.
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
        catch (Exception fault) when (!cancellation.IsCancellationRequested)
        {
            LogFailed(logger, fault);
        }
    }

    [LoggerMessage(LogLevel.Warning, "This round of housekeeping failed.")]
    private static partial void LogFailed(ILogger logger, Exception fault);
}

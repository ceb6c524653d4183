using System.Diagnostics;
using Unpopular.Places.Listing;

namespace Unpopular.Host.Commands;

/// <summary>Runs a rebuild behind the server when an upgrade needs one, or when one was stopped halfway.</summary>
internal sealed partial class AutomaticRebuild(ListingRebuild rebuild, ILogger<AutomaticRebuild> logger)
    : BackgroundService
{
    private static readonly TimeSpan PauseAfterFailure = TimeSpan.FromMinutes(1);
    private static readonly TimeSpan PauseBetweenReports = TimeSpan.FromSeconds(10);

    private readonly Stopwatch _sinceReported = Stopwatch.StartNew();

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        while (!stoppingToken.IsCancellationRequested)
        {
            try
            {
                await RebuildIfDueAsync(stoppingToken);
                return;
            }
            catch (Exception) when (stoppingToken.IsCancellationRequested)
            {
                // The next start goes on from the last finished batch.
                return;
            }
            catch (Exception fault)
            {
                LogFailed(fault);
                await Task.Delay(PauseAfterFailure, stoppingToken)
                    .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            }
        }
    }

    private async Task RebuildIfDueAsync(CancellationToken stopping)
    {
        if (!await rebuild.IsDueAsync(stopping))
            return;

        LogBegun();
        var rewritten = await rebuild.RunAsync(Report, stopping);
        LogFinished(rewritten);
    }

    private void Report(int done, int total)
    {
        if (_sinceReported.Elapsed < PauseBetweenReports)
            return;

        LogProgress(done, total);
        _sinceReported.Restart();
    }

    [LoggerMessage(LogLevel.Information, "Rebuilding lists and search for this release. The site serves meanwhile.")]
    private partial void LogBegun();

    [LoggerMessage(LogLevel.Information, "Rebuilt {Done} of {Total} places.")]
    private partial void LogProgress(int done, int total);

    [LoggerMessage(LogLevel.Information, "The rebuild is finished. Places that were listed anew: {Rewritten}.")]
    private partial void LogFinished(int rewritten);

    [LoggerMessage(LogLevel.Warning, "The rebuild failed, and will go on in a minute.")]
    private partial void LogFailed(Exception fault);
}

using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.UsePasskeys;

namespace Unpopular.Accounts;

/// <summary>Deletes what has expired. Nothing depends on its timing, since every reader checks the date itself.</summary>
internal sealed partial class ExpirySweeper(IDocumentStore store, TimeProvider clock, ILogger<ExpirySweeper> logger) : BackgroundService
{
    public async Task SweepAsync(CancellationToken cancellation)
    {
        var now = clock.GetUtcNow();
        var forgotten = now - FailedSignIn.KeptFor;
        await using var session = store.LightweightSession();
        session.DeleteWhere<Session>(own => own.ExpiresAt < now);
        session.DeleteWhere<MailedLink>(link => link.ExpiresAt < now);
        session.DeleteWhere<PasskeyChallenge>(challenge => challenge.ExpiresAt < now);
        session.DeleteWhere<FailedSignIn>(failure => failure.At < forgotten);
        await session.SaveChangesAsync(cancellation);
    }

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        using var timer = new PeriodicTimer(TimeSpan.FromMinutes(10), clock);
        while (await timer.WaitForNextTickAsync(stoppingToken))
        {
            try
            {
                await SweepAsync(stoppingToken);
            }
            catch (Exception e) when (!stoppingToken.IsCancellationRequested)
            {
                LogFailed(e);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "Expired records were not deleted this time.")]
    private partial void LogFailed(Exception fault);
}

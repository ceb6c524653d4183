using Microsoft.Extensions.Logging;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.UsePasskeys;
using Unpopular.SharedKernel;

namespace Unpopular.Accounts;

/// <summary>Deletes what has expired. Nothing depends on its timing, since every reader checks the date itself.</summary>
internal sealed class ExpirySweeper(IDocumentStore store, TimeProvider clock, ILogger<ExpirySweeper> logger)
    : PeriodicWork(TimeSpan.FromMinutes(10), logger)
{
    public override async Task RunOnceAsync(CancellationToken cancellation)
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
}

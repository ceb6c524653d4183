using Microsoft.Extensions.Logging;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Passkeys;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel;

namespace Unpopular.Accounts;

/// <summary>
/// Deletes what has expired. Nothing depends on its timing, since every reader checks the date itself.
/// </summary>
internal sealed class ExpirySweeper(IDocumentStore store, TimeProvider clock, ILogger<ExpirySweeper> logger)
    : PeriodicWork(TimeSpan.FromMinutes(10), logger)
{
    public override async Task RunOnceAsync(CancellationToken cancellation)
    {
        var now = clock.GetUtcNow();
        var oldestKeptFailure = now - FailedSignIn.KeptFor;

        await using var session = store.LightweightSession();
        session.DeleteWhere<Session>(stored => stored.ExpiresAt < now);
        session.DeleteWhere<MailedLink>(link => link.ExpiresAt < now);
        session.DeleteWhere<KeptForm>(form => form.ExpiresAt < now);
        session.DeleteWhere<PasskeyChallenge>(challenge => challenge.ExpiresAt < now);
        session.DeleteWhere<FailedSignIn>(failure => failure.At < oldestKeptFailure);
        await session.SaveChangesAsync(cancellation);
    }
}

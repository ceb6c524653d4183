using Unpopular.Moderation.Alerts;

namespace Unpopular.Moderation.Integration;

public static class BackupFailedHandler
{
    // A failed backup is tried again every few minutes, and a reminder a day is enough.
    private static readonly TimeSpan RemindAfter = TimeSpan.FromDays(1);

    public static async Task Handle(BackupFailed failed, IDocumentSession session, CancellationToken cancellation)
    {
        var state = await AlertState.LockAsync(session, cancellation);
        if (state.BackupFailedAt is null || failed.At - state.BackupFailedAt >= RemindAfter)
            session.Store(state with { BackupFailedAt = failed.At });
    }
}

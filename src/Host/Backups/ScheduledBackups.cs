using Npgsql;
using Unpopular.Host.Database;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel;
using Wolverine;

namespace Unpopular.Host.Backups;

/// <summary>
/// Writes a backup when one is due, and deletes the oldest. The names of the files are all that it remembers, so a
/// restart skips no backup and repeats none. Other files in the folder are left alone.
/// </summary>
internal sealed partial class ScheduledBackups(
    BackupSettings settings,
    BackupWriter writer,
    NpgsqlDataSource database,
    IServiceScopeFactory scopes,
    TimeProvider clock,
    ILogger<ScheduledBackups> logger
) : PeriodicWork(TimeSpan.FromMinutes(5), logger)
{
    private const string TryTakeTurn = "select pg_try_advisory_xact_lock(hashtextextended('site.backups', 0))";

    /// <summary>Lists the backups in a folder, the newest first.</summary>
    public static List<ScheduledBackup> In(string folder)
    {
        if (!Directory.Exists(folder))
            return [];

        var backups = Directory.GetFiles(folder).Select(ScheduledBackup.At).OfType<ScheduledBackup>();
        return [.. backups.OrderByDescending(backup => backup.MadeAt)];
    }

    public override async Task RunOnceAsync(CancellationToken cancellation)
    {
        // Only one node writes at a time. Its turn lasts as long as this transaction.
        await using var connection = await database.OpenConnectionAsync(cancellation);
        await using var turn = await connection.BeginTransactionAsync(cancellation);
        var isOurTurn = await connection.IsTrueAsync(TryTakeTurn, cancellation);

        var now = clock.GetUtcNow();
        if (!isOurTurn || !IsDue(now))
            return;

        try
        {
            await WriteAsync(now, cancellation);
        }
        catch (Exception) when (!cancellation.IsCancellationRequested)
        {
            await using var scope = scopes.CreateAsyncScope();
            await scope.ServiceProvider.GetRequiredService<IMessageBus>().PublishAsync(new BackupFailed(now));
            throw;
        }
    }

    private async Task WriteAsync(DateTimeOffset now, CancellationToken cancellation)
    {
        PrivateFiles.CreateFolder(settings.Folder);
        foreach (var unfinished in Directory.GetFiles(settings.Folder, ScheduledBackup.UnfinishedPattern))
            File.Delete(unfinished);

        var path = Path.Combine(settings.Folder, ScheduledBackup.NameFor(now));
        await writer.WriteAsync(path, cancellation);

        foreach (var old in In(settings.Folder).Skip(settings.Kept))
            File.Delete(old.Path);
        LogWritten(path);
    }

    private bool IsDue(DateTimeOffset now)
    {
        var newest = In(settings.Folder).FirstOrDefault();
        return newest is null || now - newest.MadeAt >= settings.Every;
    }

    [LoggerMessage(LogLevel.Information, "Wrote the backup {Path}")]
    private partial void LogWritten(string path);
}

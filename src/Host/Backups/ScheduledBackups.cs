using System.Globalization;
using Npgsql;
using Unpopular.Host.Database;
using Unpopular.SharedKernel;

namespace Unpopular.Host.Backups;

internal sealed record BackupSettings(string Folder, TimeSpan Every, int Kept)
{
    private const string Section = "Unpopular:Backups";

    /// <summary>Null while no folder is set.</summary>
    public static BackupSettings? Read(IConfiguration configuration)
    {
        var (hours, kept) = (
            configuration.WholeNumber($"{Section}:EveryHours", 1, 24 * 31),
            configuration.WholeNumber($"{Section}:Keep", 1, 1_000)
        );
        if (configuration.Setting($"{Section}:Folder") is { } folder)
            return new(Path.GetFullPath(folder), TimeSpan.FromHours(hours ?? 24), kept ?? 7);
        return (hours ?? kept) is null
            ? null
            : throw OperatorException.BadSetting($"{Section}:Folder", "must be given for scheduled backups.");
    }
}

/// <summary>Goes by the names of the files, so a restart skips no backup and repeats none. Other files in the folder are left alone.</summary>
internal sealed partial class ScheduledBackups(
    BackupSettings settings,
    BackupWriter writer,
    NpgsqlDataSource database,
    TimeProvider clock,
    ILogger<ScheduledBackups> logger
) : PeriodicWork(TimeSpan.FromMinutes(5), logger)
{
    private const string NameFormat = "'unpopular-'yyyyMMdd-HHmmss'.zip'";

    /// <summary>The newest first.</summary>
    public static List<(string Path, DateTimeOffset MadeAt)> In(string folder) =>
        !Directory.Exists(folder)
            ? []
            :
            [
                .. Directory
                    .GetFiles(folder)
                    .OrderDescending(StringComparer.Ordinal)
                    .SelectMany(path =>
                        DateTimeOffset.TryParseExact(
                            Path.GetFileName(path),
                            NameFormat,
                            CultureInfo.InvariantCulture,
                            DateTimeStyles.AssumeUniversal,
                            out var madeAt
                        )
                            ? [(path, madeAt)]
                            : Array.Empty<(string, DateTimeOffset)>()
                    ),
            ];

    public override async Task RunOnceAsync(CancellationToken cancellation)
    {
        // One node at a time.
        await using var connection = await database.OpenConnectionAsync(cancellation);
        await using var turn = await connection.BeginTransactionAsync(cancellation);
        var now = clock.GetUtcNow();
        if (
            await connection.ScalarAsync(
                "select pg_try_advisory_xact_lock(hashtextextended('site.backups', 0))",
                cancellation
            )
                is false
            || (In(settings.Folder) is [var newest, ..] && now - newest.MadeAt < settings.Every)
        )
        {
            return;
        }

        PrivateFiles.CreateFolder(settings.Folder);
        foreach (var unfinished in Directory.GetFiles(settings.Folder, "unpopular-????????-??????.zip.*.part"))
            File.Delete(unfinished);
        var path = Path.Combine(settings.Folder, now.ToString(NameFormat, CultureInfo.InvariantCulture));
        await writer.WriteAsync(path, cancellation);
        foreach (var old in In(settings.Folder).Skip(settings.Kept))
            File.Delete(old.Path);
        LogWritten(path);
    }

    [LoggerMessage(LogLevel.Information, "Wrote the backup {Path}")]
    private partial void LogWritten(string path);
}

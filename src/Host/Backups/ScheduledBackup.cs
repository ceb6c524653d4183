using System.Globalization;

namespace Unpopular.Host.Backups;

/// <summary>A file in the folder of scheduled backups, whose name tells when it was made.</summary>
internal sealed record ScheduledBackup(string Path, DateTimeOffset MadeAt)
{
    /// <summary>Matches the drafts that <see cref="OutputFile"/> leaves when its process is killed.</summary>
    public const string UnfinishedPattern = "unpopular-????????-??????.zip.*.part";

    private const string NameFormat = "'unpopular-'yyyyMMdd-HHmmss'.zip'";

    public static string NameFor(DateTimeOffset madeAt) => madeAt.ToString(NameFormat, CultureInfo.InvariantCulture);

    /// <summary>Gives null for a file with any other kind of name.</summary>
    public static ScheduledBackup? At(string path)
    {
        var isBackup = DateTimeOffset.TryParseExact(
            System.IO.Path.GetFileName(path),
            NameFormat,
            CultureInfo.InvariantCulture,
            DateTimeStyles.AssumeUniversal,
            out var madeAt
        );
        return isBackup ? new ScheduledBackup(path, madeAt) : null;
    }
}

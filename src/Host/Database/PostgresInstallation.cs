using System.IO.Compression;
using System.Text.Json;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Host.Database;

/// <summary>Unpacks the PostgreSQL server that is shipped beside the program, once for each version.</summary>
internal static class PostgresInstallation
{
    // Root's own folders are closed to the user that runs the server for it.
    private const string FolderForRoot = "/var/cache/unpopular";

    private const UnixFileMode RunnableByAll = (UnixFileMode)0b111_101_101;

    private static readonly string Archive = Path.Combine(AppContext.BaseDirectory, "postgres.zip");

    /// <summary>Gives the folder that holds <c>bin</c>.</summary>
    public static string Ensure(string databaseFolder)
    {
        if (!File.Exists(Archive))
            throw new OperatorException(
                $"This build has no embedded database. Set {DatabaseUrl.Key} to a PostgreSQL server."
            );

        using var archive = ZipFile.OpenRead(Archive);
        var version = archive.Entries.Aggregate(0u, (sum, entry) => unchecked(sum + entry.Crc32));
        var folder = Path.Combine(PostgresPrograms.IsRoot ? FolderForRoot : databaseFolder, $"postgres-{version:x8}");
        if (Directory.Exists(folder))
            return folder;

        var draft = $"{folder}.{Environment.ProcessId}";
        try
        {
            archive.ExtractToDirectory(draft, overwriteFiles: true);
            RestoreUnixDetails(draft);
            Directory.Move(draft, folder);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            if (Directory.Exists(draft))
                Directory.Delete(draft, recursive: true);
            // Another process may have been quicker.
            if (!Directory.Exists(folder))
                throw new OperatorException($"The embedded database cannot be unpacked into {folder}: {e.Message}", e);
        }

        return folder;
    }

    // Neither npm nor zip keeps links, so the package lists them.
    private static void RestoreUnixDetails(string folder)
    {
        if (OperatingSystem.IsWindows())
            return;

        foreach (var path in Directory.GetFileSystemEntries(folder, "*", SearchOption.AllDirectories).Append(folder))
            File.SetUnixFileMode(path, RunnableByAll);
        if (PostgresPrograms.IsRoot)
            File.SetUnixFileMode(FolderForRoot, RunnableByAll);

        foreach (
            var link in JsonSerializer.Deserialize<List<Link>>(
                File.ReadAllBytes(Path.Combine(folder, "pg-symlinks.json")),
                Json.Options
            )!
        )
        {
            var path = Inside(link.Target);
            File.Delete(path);
            File.CreateSymbolicLink(path, Path.GetRelativePath(Path.GetDirectoryName(path)!, Inside(link.Source)));
        }

        string Inside(string packagePath) => Path.Combine(folder, Path.GetRelativePath("native", packagePath));
    }

    private sealed record Link(string Source, string Target);
}

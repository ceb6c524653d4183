using System.IO.Compression;
using System.Runtime.Versioning;
using System.Text.Json;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Host.Database;

/// <summary>Unpacks the PostgreSQL server that is shipped beside the program, once for each version.</summary>
internal static class PostgresInstallation
{
    // Root runs the server as another user, who cannot enter root's own folders.
    private const string FolderForRoot = "/var/cache/unpopular";

    private const UnixFileMode RunnableByAll =
        UnixFileMode.UserRead
        | UnixFileMode.UserWrite
        | UnixFileMode.UserExecute
        | UnixFileMode.GroupRead
        | UnixFileMode.GroupExecute
        | UnixFileMode.OtherRead
        | UnixFileMode.OtherExecute;

    private static readonly string ArchivePath = Path.Combine(AppContext.BaseDirectory, "postgres.zip");

    /// <summary>Unpacks the server unless that is done already, and gives the folder that holds <c>bin</c>.</summary>
    public static string Ensure(string databaseFolder)
    {
        if (!File.Exists(ArchivePath))
        {
            throw new OperatorException(
                $"This build has no embedded database. Set {DatabaseUrl.Key} to a PostgreSQL server."
            );
        }

        using var archive = ZipFile.OpenRead(ArchivePath);
        var parent = PostgresPrograms.IsRoot ? FolderForRoot : databaseFolder;
        var folder = Path.Combine(parent, $"postgres-{Fingerprint(archive):x8}");
        if (!Directory.Exists(folder))
            Unpack(archive, folder);

        return folder;
    }

    // The sum of the files' checksums tells versions apart without unpacking anything.
    private static uint Fingerprint(ZipArchive archive) =>
        archive.Entries.Aggregate(0u, (sum, entry) => unchecked(sum + entry.Crc32));

    /// <summary>Several threads or processes may unpack at once, since each has a draft of its own.</summary>
    public static void Unpack(ZipArchive archive, string folder)
    {
        var draft = $"{folder}.{Guid.NewGuid():N}";
        try
        {
            archive.ExtractToDirectory(draft, overwriteFiles: true);
            if (!OperatingSystem.IsWindows())
            {
                MakeRunnable(draft);
                CreateLinks(draft);
            }

            Directory.Move(draft, folder);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            if (Directory.Exists(draft))
                Directory.Delete(draft, recursive: true);

            // Another process may have been quicker, which is no fault.
            if (Directory.Exists(folder))
                return;

            var message = $"The embedded database cannot be unpacked into {folder}: {fault.Message}";
            throw new OperatorException(message, fault);
        }
    }

    [UnsupportedOSPlatform("windows")]
    private static void MakeRunnable(string folder)
    {
        var contents = Directory.GetFileSystemEntries(folder, "*", SearchOption.AllDirectories);
        foreach (var path in contents.Append(folder))
            File.SetUnixFileMode(path, RunnableByAll);

        if (Path.GetDirectoryName(folder) == FolderForRoot)
            File.SetUnixFileMode(FolderForRoot, RunnableByAll);
    }

    // Neither npm nor zip keeps symbolic links, so the package lists them in a file.
    private static void CreateLinks(string folder)
    {
        var list = File.ReadAllBytes(Path.Combine(folder, "pg-symlinks.json"));
        var links = JsonSerializer.Deserialize<List<Link>>(list, Json.Options)!;
        foreach (var link in links)
        {
            var linkPath = UnpackedPath(folder, link.Target);
            var realPath = UnpackedPath(folder, link.Source);
            File.Delete(linkPath);
            File.CreateSymbolicLink(linkPath, Path.GetRelativePath(Path.GetDirectoryName(linkPath)!, realPath));
        }
    }

    // The archive holds only what is in the package's folder "native".
    private static string UnpackedPath(string folder, string pathInPackage) =>
        Path.Combine(folder, Path.GetRelativePath("native", pathInPackage));

    /// <param name="Source">The real file.</param>
    /// <param name="Target">The link that leads to it.</param>
    private sealed record Link(string Source, string Target);
}

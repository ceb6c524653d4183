using System.IO.Compression;

namespace Unpopular.Places.Exchange.ImportPlaces;

/// <summary>
/// A folder or a ZIP of photos. They are found by file name at any depth, and case and extension do not matter.
/// </summary>
internal sealed class PhotoBackup : IDisposable
{
    private readonly ILookup<string, BackupFile> _filesByStem;
    private readonly ZipArchive? _archive;

    private PhotoBackup(IEnumerable<BackupFile> files, ZipArchive? archive)
    {
        _filesByStem = files.ToLookup(file => StemOf(file.Name), StringComparer.OrdinalIgnoreCase);
        _archive = archive;
    }

    /// <exception cref="InvalidDataException">The path leads to neither a folder nor a ZIP.</exception>
    public static PhotoBackup Open(string path)
    {
        try
        {
            return Directory.Exists(path) ? OfFolder(path) : OfArchive(path);
        }
        catch (Exception error) when (IsUnreadablePath(error))
        {
            var problem = T("Не е нито папка, нито ZIP.", "Is neither a folder nor a ZIP.");
            throw new InvalidDataException($"--photos {path}: {problem} {error.Message}", error);
        }
    }

    /// <summary>Prefers the file that also has the same extension, and gives null when there is none at all.</summary>
    public Stream? OpenFile(string name)
    {
        var namesakes = _filesByStem[StemOf(name)];
        var exact = namesakes.FirstOrDefault(file => file.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        var found = exact ?? namesakes.FirstOrDefault();
        return found?.Open();
    }

    public void Dispose() => _archive?.Dispose();

    private static PhotoBackup OfFolder(string folder)
    {
        var paths = Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories);
        var files = paths.Select(path => new BackupFile(Path.GetFileName(path), () => File.OpenRead(path)));
        return new PhotoBackup(files, archive: null);
    }

    private static PhotoBackup OfArchive(string path)
    {
        var archive = ZipFile.OpenRead(path);
        var files = archive.Entries.Select(entry => new BackupFile(entry.Name, entry.Open));
        return new PhotoBackup(files, archive);
    }

    private static string StemOf(string name) => Path.GetFileNameWithoutExtension(name);

    private static bool IsUnreadablePath(Exception error) =>
        error is IOException or InvalidDataException or UnauthorizedAccessException or ArgumentException;

    private sealed record BackupFile(string Name, Func<Stream> Open);
}

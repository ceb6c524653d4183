using System.IO.Compression;
using System.IO.Hashing;
using System.Security.Cryptography;
using System.Text.Json;
using Unpopular.Host.Database;

namespace Unpopular.Host.Backups;

/// <summary>A backup whose every entry has been read and found whole.</summary>
internal sealed class BackupFile(ZipArchive archive, Manifest manifest) : IAsyncDisposable
{
    public Manifest Manifest => manifest;

    public static async Task<BackupFile> OpenAsync(string path, CancellationToken cancellation)
    {
        if (!File.Exists(path))
            throw new OperatorException($"{path}: There is no such file.");

        try
        {
            return await OpenAndCheckAsync(path, cancellation);
        }
        catch (Exception fault)
            when (fault is InvalidDataException or JsonException or IOException or UnauthorizedAccessException)
        {
            throw new OperatorException(
                $"{path} is damaged, or is no backup of this site. Nothing was changed. {fault.Message}",
                fault
            );
        }
    }

    public Task<Stream> OpenEntryAsync(string name, CancellationToken cancellation) =>
        FindEntry(archive, name).OpenAsync(cancellation);

    public Task<byte[]> ReadEntryAsync(string name, CancellationToken cancellation) =>
        ReadWholeAsync(FindEntry(archive, name), cancellation);

    public ValueTask DisposeAsync() => archive.DisposeAsync();

    private static async Task<BackupFile> OpenAndCheckAsync(string path, CancellationToken cancellation)
    {
        var archive = await ZipFile.OpenReadAsync(path, cancellation);
        try
        {
            var manifest = await ReadManifestAsync(archive, path, cancellation);
            var backup = new BackupFile(archive, manifest);
            await backup.CheckAsync(cancellation);
            return backup;
        }
        catch
        {
            await archive.DisposeAsync();
            throw;
        }
    }

    private static async Task<Manifest> ReadManifestAsync(
        ZipArchive archive,
        string path,
        CancellationToken cancellation
    )
    {
        var entry = FindEntry(archive, Manifest.EntryName);
        var json = await ReadWholeAsync(entry, cancellation);
        if (Crc32.HashToUInt32(json) != entry.Crc32)
            throw Altered(Manifest.EntryName);

        // The format is read first and alone, since a newer release may list its contents in another way.
        var format = ParseManifest<FormatOnly>(json).Format;
        StoredFormat.RefuseNewer(format, path);

        return ParseManifest<Manifest>(json);
    }

    private static TManifest ParseManifest<TManifest>(byte[] json) =>
        JsonSerializer.Deserialize<TManifest>(json, Manifest.Options)
        ?? throw new JsonException("Its manifest is empty.");

    private async Task CheckAsync(CancellationToken cancellation)
    {
        var stray = manifest.Files.Keys.FirstOrDefault(name => !SiteFiles.IsKept(name));
        if (stray is not null)
            throw new InvalidDataException($"{stray} is no file of the site.");
        if (!manifest.Tables.Any(table => table.Name == StoredFormat.TableName))
            throw new InvalidDataException("It lacks its tables.");

        foreach (var (name, sha256) in manifest.Files)
            await CheckEntryAsync(name, sha256, cancellation);
        foreach (var table in manifest.Tables)
            await CheckEntryAsync(table.EntryName, table.Sha256, cancellation);
    }

    private async Task CheckEntryAsync(string name, string sha256, CancellationToken cancellation)
    {
        await using var content = await OpenEntryAsync(name, cancellation);
        var hash = await SHA256.HashDataAsync(content, cancellation);
        if (Convert.ToHexStringLower(hash) != sha256)
            throw Altered(name);
    }

    private static ZipArchiveEntry FindEntry(ZipArchive archive, string name) =>
        archive.GetEntry(name) ?? throw new InvalidDataException($"It lacks {name}.");

    private static async Task<byte[]> ReadWholeAsync(ZipArchiveEntry entry, CancellationToken cancellation)
    {
        await using var stream = await entry.OpenAsync(cancellation);
        using var content = new MemoryStream();
        await stream.CopyToAsync(content, cancellation);
        return content.ToArray();
    }

    private static InvalidDataException Altered(string name) => new($"{name} is not as it was written.");

    private sealed record FormatOnly(int Format);
}

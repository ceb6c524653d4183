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
        ZipArchive? archive = null;
        try
        {
            archive = await ZipFile.OpenReadAsync(path, cancellation);
            var backup = new BackupFile(archive, await ReadManifestAsync(archive, path, cancellation));
            await backup.CheckAsync(cancellation);
            archive = null;
            return backup;
        }
        catch (Exception e)
            when (e is InvalidDataException or JsonException or IOException or UnauthorizedAccessException)
        {
            throw new OperatorException(
                $"{path} is damaged, or is no backup of this site. Nothing was changed. {e.Message}",
                e
            );
        }
        finally
        {
            archive?.Dispose();
        }
    }

    public Task<Stream> ReadAsync(string name, CancellationToken cancellation) =>
        Entry(archive, name).OpenAsync(cancellation);

    public ValueTask DisposeAsync() => archive.DisposeAsync();

    private static ZipArchiveEntry Entry(ZipArchive archive, string name) =>
        archive.GetEntry(name) ?? throw new InvalidDataException($"It lacks {name}.");

    private static async Task<Manifest> ReadManifestAsync(
        ZipArchive archive,
        string path,
        CancellationToken cancellation
    )
    {
        var entry = Entry(archive, Manifest.EntryName);
        using var content = new MemoryStream();
        await using (var stream = await entry.OpenAsync(cancellation))
            await stream.CopyToAsync(content, cancellation);
        if (Crc32.HashToUInt32(content.ToArray()) != entry.Crc32)
            throw new InvalidDataException($"{Manifest.EntryName} is not as it was written.");

        // The version first, since a newer release may list its contents in another way.
        StoredFormat.RefuseNewer(Read<Versioned>().Format, path);
        return Read<Manifest>();

        TValue Read<TValue>() =>
            JsonSerializer.Deserialize<TValue>(content.ToArray(), Manifest.Options)
            ?? throw new JsonException("Its manifest is empty.");
    }

    private async Task CheckAsync(CancellationToken cancellation)
    {
        if (manifest.Files.Keys.FirstOrDefault(name => !SiteContents.IsKeptFile(name)) is { } stray)
            throw new InvalidDataException($"{stray} is no file of the site.");
        if (!manifest.Tables.Any(table => table.Name == StoredFormat.TableName))
            throw new InvalidDataException("It lacks its tables.");
        foreach (
            var (name, hash) in manifest.Files.Concat(
                manifest.Tables.Select(table => KeyValuePair.Create(table.EntryName, table.Sha256))
            )
        )
        {
            await using var content = await ReadAsync(name, cancellation);
            if (Convert.ToHexStringLower(await SHA256.HashDataAsync(content, cancellation)) != hash)
                throw new InvalidDataException($"{name} is not as it was written.");
        }
    }

    private sealed record Versioned(int Format);
}

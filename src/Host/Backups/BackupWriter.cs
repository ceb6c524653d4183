using System.Data;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using Npgsql;
using Unpopular.Host.Database;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Host.Backups;

/// <summary>Writes the site as it was at one moment, while it goes on running.</summary>
internal sealed class BackupWriter(NpgsqlDataSource database, SiteSettings site, TimeProvider clock)
{
    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite;

    // A transaction's first query fixes what it sees, and that is what the "select 1" is for.
    private const string TakeSnapshot = """
        set local statement_timeout = 0;
        set local idle_in_transaction_session_timeout = 0;
        set local datestyle = iso;
        select 1
        """;

    public Task WriteAsync(string path, CancellationToken cancellation) =>
        OutputFile.WriteAsync(path, output => WriteArchiveAsync(output, cancellation), OwnerOnly);

    private async Task WriteArchiveAsync(Stream output, CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        var format = await StoredFormat.CheckAsync(connection, cancellation);
        if (format is null)
            throw new OperatorException($"The database holds no site to back up. Check --data and {DatabaseUrl.Key}.");

        await using var archive = await ZipArchive.CreateAsync(
            output,
            ZipArchiveMode.Create,
            leaveOpen: true,
            entryNameEncoding: null,
            cancellation
        );

        // Most photos are copied before the lock is taken, so that it is held only for those that came meanwhile.
        var files = await AddFilesAsync(archive, alreadyAdded: [], cancellation);
        await using var snapshot = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancellation);
        await using (await PhotoFilesLock.KeepStillAsync(database, cancellation))
        {
            await connection.ExecuteAsync(TakeSnapshot, cancellation);
            files = await AddFilesAsync(archive, alreadyAdded: files, cancellation);
        }

        var tables = await AddTablesAsync(archive, connection, cancellation);
        var sequences = await SiteTables.LastSequenceValuesAsync(connection, cancellation);

        var manifest = new Manifest(format.Value, clock.GetUtcNow(), tables, sequences, files);
        var json = JsonSerializer.SerializeToUtf8Bytes(manifest, Manifest.Options);
        await archive.AddFileAsync(Manifest.EntryName, json, cancellation);
    }

    /// <summary>Adds the files that the archive lacks, and gives the hashes of all that are there now.</summary>
    private async Task<Dictionary<string, string>> AddFilesAsync(
        ZipArchive archive,
        Dictionary<string, string> alreadyAdded,
        CancellationToken cancellation
    )
    {
        var hashes = new Dictionary<string, string>();
        foreach (var name in SiteFiles.In(site.DataFolder).Distinct())
        {
            if (alreadyAdded.TryGetValue(name, out var hash))
            {
                hashes[name] = hash;
                continue;
            }

            await using var file = OpenUnlessDeleted(Path.Combine(site.DataFolder, name));
            if (file is not null)
                hashes[name] = await AddEntryAsync(archive, name, file, CompressionLevel.NoCompression, cancellation);
        }

        return hashes;
    }

    private static FileStream? OpenUnlessDeleted(string path)
    {
        try
        {
            return new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    private static async Task<List<TableCopy>> AddTablesAsync(
        ZipArchive archive,
        NpgsqlConnection connection,
        CancellationToken cancellation
    )
    {
        var tables = await SiteTables.ListAsync(connection, cancellation);
        var copies = new List<TableCopy>();
        foreach (var table in tables)
        {
            var reader = await connection.BeginTextExportAsync(CopyStatement(table), cancellation);
            await using var export = (NpgsqlCopyTextReader)reader;

            var rows = export.BaseStream;
            var hash = await AddEntryAsync(archive, table.EntryName, rows, CompressionLevel.Optimal, cancellation);
            copies.Add(table with { Sha256 = hash });
        }

        return copies;
    }

    private static string CopyStatement(TableCopy table)
    {
        // A handled message is kept only to recognise repeats, and may hold a mail's secret link.
        if (table.Name == MessageTables.Inbox)
            return $"copy (select {table.ColumnList} from {table.Name} where status <> 'Handled') to stdout";

        return $"copy {table.NameWithColumns} to stdout";
    }

    /// <summary>Copies the content into the archive, and gives its SHA-256.</summary>
    private static async Task<string> AddEntryAsync(
        ZipArchive archive,
        string name,
        Stream content,
        CompressionLevel level,
        CancellationToken cancellation
    )
    {
        using var sha256 = SHA256.Create();
        var entry = await archive.CreateEntry(name, level).OpenAsync(cancellation);

        // Closing this stream completes the hash and closes the entry.
        await using (var hashing = new CryptoStream(entry, sha256, CryptoStreamMode.Write))
            await content.CopyToAsync(hashing, cancellation);

        return Convert.ToHexStringLower(sha256.Hash!);
    }
}

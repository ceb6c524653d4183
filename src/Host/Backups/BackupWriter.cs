using System.Data;
using System.IO.Compression;
using System.Security.Cryptography;
using System.Text.Json;
using Npgsql;
using Unpopular.Host.Commands;
using Unpopular.Host.Database;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Host.Backups;

/// <summary>Writes the site as it was at one moment, while it goes on running.</summary>
internal sealed class BackupWriter(NpgsqlDataSource database, SiteSettings site, TimeProvider clock)
{
    public Task WriteAsync(string path, CancellationToken cancellation) =>
        OutputFile.WriteAsync(
            path,
            output => WriteAsync(output, cancellation),
            UnixFileMode.UserRead | UnixFileMode.UserWrite
        );

    private async Task WriteAsync(Stream output, CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        var format = await StoredFormat.CheckAsync(connection, cancellation)
            ?? throw new OperatorException(
                $"The database holds no site to back up. Check --data and {DatabaseUrl.Key}."
            );
        await using var archive = await ZipArchive.CreateAsync(
            output,
            ZipArchiveMode.Create,
            leaveOpen: true,
            entryNameEncoding: null,
            cancellation
        );

        // Most photos first, so that the pause below has to cover only those that came meanwhile.
        var files = await AddFilesAsync(archive, [], cancellation);
        await using var snapshot = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancellation);
        await using (await PhotoFilesLock.KeepStillAsync(database, cancellation))
        {
            // The first query fixes what the transaction sees.
            await connection.ScalarAsync(
                "set local statement_timeout = 0; set local idle_in_transaction_session_timeout = 0; set local datestyle = iso; select 1",
                cancellation
            );
            files = await AddFilesAsync(archive, files, cancellation);
        }

        var tables = new List<TableCopy>();
        foreach (var table in await SiteContents.TablesAsync(connection, cancellation))
        {
            // A handled message is kept only to recognise repeats, and may hold a mail's link.
            var rows =
                table.Name == SiteContents.Inbox
                    ? $"(select {table.ColumnList} from {table.Name} where status <> 'Handled')"
                    : table.Target;
            await using var copy = (NpgsqlCopyTextReader)
                await connection.BeginTextExportAsync($"copy {rows} to stdout", cancellation);
            tables.Add(
                table with
                {
                    Sha256 = await AddAsync(
                        archive,
                        table.EntryName,
                        copy.BaseStream,
                        CompressionLevel.Optimal,
                        cancellation
                    ),
                }
            );
        }

        var sequences = (await SiteContents.SequencesAsync(connection, cancellation))
            .Where(one => one.Last is not null)
            .ToDictionary(one => one.Name, one => one.Last!.Value);
        var manifest = JsonSerializer.SerializeToUtf8Bytes(
            new Manifest(format, clock.GetUtcNow(), tables, sequences, files),
            Manifest.Options
        );
        await archive.AddFileAsync(Manifest.EntryName, manifest, cancellation);
    }

    /// <summary>Gives the files that are there now, adding those that the archive lacks.</summary>
    private async Task<Dictionary<string, string>> AddFilesAsync(
        ZipArchive archive,
        Dictionary<string, string> added,
        CancellationToken cancellation
    )
    {
        var present = new Dictionary<string, string>();
        foreach (var name in SiteContents.Files(site.DataFolder).Distinct())
        {
            if (added.TryGetValue(name, out var hash))
            {
                present[name] = hash;
                continue;
            }

            await using var file = TryOpen(Path.Combine(site.DataFolder, name));
            if (file is not null)
                present[name] = await AddAsync(archive, name, file, CompressionLevel.NoCompression, cancellation);
        }

        return present;
    }

    private static FileStream? TryOpen(string path)
    {
        try
        {
            return new(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        }
        catch (FileNotFoundException)
        {
            return null;
        }
    }

    private static async Task<string> AddAsync(
        ZipArchive archive,
        string name,
        Stream content,
        CompressionLevel level,
        CancellationToken cancellation
    )
    {
        using var hash = SHA256.Create();
        await using (
            var hashed = new CryptoStream(
                await archive.CreateEntry(name, level).OpenAsync(cancellation),
                hash,
                CryptoStreamMode.Write
            )
        )
            await content.CopyToAsync(hashed, cancellation);
        return Convert.ToHexStringLower(hash.Hash!);
    }
}

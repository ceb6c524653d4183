using Marten;
using Npgsql;
using Unpopular.Host.Database;
using Wolverine.Persistence.Durability;

namespace Unpopular.Host.Backups;

/// <summary>Loads a backup in one transaction, so that a failure leaves the database as empty as it was.</summary>
internal sealed class Restorer(
    NpgsqlDataSource database,
    IDocumentStore documents,
    IMessageStore messages,
    SiteSettings site
)
{
    public async Task RestoreAsync(BackupFile backup, CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        await StoredFormat.CheckAsync(connection, cancellation);
        await RefuseDataAsync(connection, cancellation);
        await documents.Storage.ApplyAllConfiguredChangesToDatabaseAsync();
        await messages.Admin.MigrateAsync();

        var tables = await SiteContents.TablesAsync(connection, cancellation);
        var names = string.Join(", ", tables.Select(table => table.Name));
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        // Again under a lock, since a site may be running on it.
        await connection.ScalarAsync($"set local statement_timeout = 0; lock table {names}", cancellation);
        await RefuseDataAsync(connection, cancellation);
        await connection.ScalarAsync($"truncate {names}", cancellation);

        foreach (var table in backup.Manifest.Tables)
        {
            // Only names that the database itself has given go into SQL.
            if (
                tables.Find(own => own.Name == table.Name) is not { } known
                || table.Columns.Except(known.Columns).Any()
            )
                throw new OperatorException(
                    $"The backup's table {table.Name} does not fit this release. Nothing was restored."
                );
            await using var rows = await backup.ReadAsync(table.EntryName, cancellation);
            await using var copy = (StreamWriter)
                await connection.BeginTextImportAsync($"copy {table.Target} from stdin", cancellation);
            await rows.CopyToAsync(copy.BaseStream, cancellation);
        }

        // The nodes that held these messages are not here.
        await connection.ScalarAsync(
            $"update {SiteContents.Inbox} set owner_id = 0; update {SiteContents.Outbox} set owner_id = 0",
            cancellation
        );
        foreach (var (name, _) in await SiteContents.SequencesAsync(connection, cancellation))
        {
            if (backup.Manifest.Sequences.TryGetValue(name, out var last))
                await connection.ScalarAsync(
                    $"alter sequence {name} restart; select setval('{name}', {last})",
                    cancellation
                );
        }

        await StoredFormat.UpgradeAsync(connection, StoredFormat.Migrations, cancellation);
        await connection.ScalarAsync($"analyze {names}", cancellation);
        await RestoreFilesAsync(backup, cancellation);
        await transaction.CommitAsync(cancellation);
    }

    private static async Task RefuseDataAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        foreach (var table in (await SiteContents.TablesAsync(connection, cancellation)).Where(SiteContents.IsData))
        {
            if (await connection.ScalarAsync($"select exists (table {table.Name})", cancellation) is true)
                throw new OperatorException(
                    $"The database already holds data, so nothing was restored. Choose an empty one with --data or {DatabaseUrl.Key}."
                );
        }
    }

    private async Task RestoreFilesAsync(BackupFile backup, CancellationToken cancellation)
    {
        // A move to another database finds its photos already there.
        var missing = backup
            .Manifest.Files.Keys.Select(name => (Name: name, Path: Path.Combine(site.DataFolder, name)))
            .Where(file => !File.Exists(file.Path))
            .ToList();
        try
        {
            foreach (var (name, path) in missing)
            {
                using var content = new MemoryStream();
                await using (var entry = await backup.ReadAsync(name, cancellation))
                    await entry.CopyToAsync(content, cancellation);
                PrivateFiles.CreateFolder(Path.GetDirectoryName(path)!);
                PrivateFiles.Write(path, content.ToArray());
            }
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or OperationCanceledException)
        {
            foreach (var (_, path) in missing.Where(file => File.Exists(file.Path)))
                File.Delete(path);
            throw new OperatorException(
                $"The photos cannot be written to {site.DataFolder}, so nothing was restored. {e.Message}",
                e
            );
        }
    }
}

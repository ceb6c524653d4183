using Npgsql;
using Unpopular.Host.Database;
using Wolverine.Persistence.Durability;

namespace Unpopular.Host.Backups;

/// <summary>Loads a backup in one transaction, so that a failure leaves the database as empty as it was.</summary>
internal sealed class Restorer(
    NpgsqlDataSource database,
    SchemaUpdater schema,
    IMessageStore messages,
    SiteSettings site
)
{
    // The nodes that owned these messages are not here, and owner 0 lets any node take them.
    private const string ReleaseMessages = $"""
        update {MessageTables.Inbox} set owner_id = 0;
        update {MessageTables.Outbox} set owner_id = 0
        """;

    public async Task RestoreAsync(BackupFile backup, CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        await StoredFormat.CheckAsync(connection, cancellation);
        await RefuseUnlessEmptyAsync(connection, cancellation);

        await schema.UpdateAsync(cancellation);
        await messages.Admin.MigrateAsync();
        var tables = await SiteTables.ListAsync(connection, cancellation);
        var tableNames = string.Join(", ", tables.Select(table => table.Name));

        // The check is made again under a lock, since a site may be running on this database.
        await using var transaction = await connection.BeginTransactionAsync(cancellation);
        await connection.ExecuteAsync($"set local statement_timeout = 0; lock table {tableNames}", cancellation);
        await RefuseUnlessEmptyAsync(connection, cancellation);
        await connection.ExecuteAsync($"truncate {tableNames}", cancellation);

        await RestoreTablesAsync(backup, tables, connection, cancellation);
        await connection.ExecuteAsync(ReleaseMessages, cancellation);
        await RestoreSequencesAsync(backup.Manifest, connection, cancellation);
        await StoredFormat.UpgradeAsync(connection, StoredFormat.Migrations, cancellation);
        await connection.ExecuteAsync($"analyze {tableNames}", cancellation);

        await RestoreFilesAsync(backup, cancellation);
        await transaction.CommitAsync(cancellation);
    }

    private static async Task RefuseUnlessEmptyAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        if (!await SiteTables.HoldDataAsync(connection, cancellation))
            return;

        throw new OperatorException(
            "The database already holds data, so nothing was restored. "
                + $"Choose an empty one with --data or {DatabaseUrl.Key}."
        );
    }

    private static async Task RestoreTablesAsync(
        BackupFile backup,
        List<TableCopy> ownTables,
        NpgsqlConnection connection,
        CancellationToken cancellation
    )
    {
        foreach (var table in backup.Manifest.Tables)
        {
            RefuseUnlessKnown(table, ownTables);

            var statement = $"copy {table.NameWithColumns} from stdin";
            await using var rows = await backup.OpenEntryAsync(table.EntryName, cancellation);
            await using var import = await connection.BeginTextImportAsync(statement, cancellation);
            await rows.CopyToAsync(((StreamWriter)import).BaseStream, cancellation);
        }
    }

    // The backup's names go into SQL, so each must be one that the database itself has given.
    private static void RefuseUnlessKnown(TableCopy table, List<TableCopy> ownTables)
    {
        var ownTable = ownTables.Find(own => own.Name == table.Name);
        if (ownTable is not null && table.Columns.All(ownTable.Columns.Contains))
            return;

        throw new OperatorException(
            $"The backup's table {table.Name} does not fit this release. Nothing was restored."
        );
    }

    private static async Task RestoreSequencesAsync(
        Manifest manifest,
        NpgsqlConnection connection,
        CancellationToken cancellation
    )
    {
        var names = await SiteTables.SequenceNamesAsync(connection, cancellation);
        foreach (var name in names)
        {
            if (!manifest.Sequences.TryGetValue(name, out var lastValue))
                continue;

            // A rollback does not undo setval, unless the same transaction has restarted the sequence.
            var statement = $"alter sequence {name} restart; select setval('{name}', {lastValue})";
            await connection.ExecuteAsync(statement, cancellation);
        }
    }

    private async Task RestoreFilesAsync(BackupFile backup, CancellationToken cancellation)
    {
        // A site that only moves to another database has its photos in the data folder already.
        var missing = backup.Manifest.Files.Keys.Where(name => !File.Exists(PathOf(name))).ToList();

        try
        {
            foreach (var name in missing)
                await RestoreFileAsync(backup, name, cancellation);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException or OperationCanceledException)
        {
            foreach (var written in missing.Select(PathOf).Where(File.Exists))
                File.Delete(written);

            throw new OperatorException(
                $"The photos cannot be written to {site.DataFolder}, so nothing was restored. {fault.Message}",
                fault
            );
        }
    }

    private async Task RestoreFileAsync(BackupFile backup, string name, CancellationToken cancellation)
    {
        var content = await backup.ReadEntryAsync(name, cancellation);
        var path = PathOf(name);
        PrivateFiles.CreateFolder(Path.GetDirectoryName(path)!);
        PrivateFiles.Write(path, content);
    }

    private string PathOf(string name) => Path.Combine(site.DataFolder, name);
}

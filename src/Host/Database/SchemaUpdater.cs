using System.Diagnostics;
using Marten;
using Npgsql;
using Weasel.Core;
using Weasel.Core.Migrations;
using Weasel.Postgresql;

namespace Unpopular.Host.Database;

/// <summary>
/// Adds the tables, columns and indexes that the database lacks. Marten can do that itself, but only within the timeout
/// of an ordinary query, and an index on a large table takes longer.
/// </summary>
internal sealed partial class SchemaUpdater(
    string connectionString,
    IDocumentStore documents,
    ILogger<SchemaUpdater> logger
)
{
    /// <summary>Marten takes this same lock to change a schema, so an earlier release is kept out too.</summary>
    private const int LockId = 4004;

    private static readonly TimeSpan BetweenTries = TimeSpan.FromMilliseconds(100);

    /// <summary>Every start holds the lock for a moment, so a shorter wait is not worth a line in the log.</summary>
    private static readonly TimeSpan SilentWait = TimeSpan.FromSeconds(10);

    public async Task UpdateAsync(CancellationToken cancellation)
    {
        await using var untimed = CreateUntimedDataSource();

        // Only one process changes the schema at a time. Its turn lasts as long as this transaction.
        await using var connection = await untimed.OpenConnectionAsync(cancellation);
        await using var turn = await connection.BeginTransactionAsync(cancellation);
        await WaitForTurnAsync(connection, cancellation);

        // A newer release's format is refused first, or its schema would be changed back to fit this release.
        var format = await CheckFormatAsync(untimed, cancellation);

        var marten = (PostgresqlDatabase)documents.Storage.Database;
        await ApplyChangesAsync(new SameSchema(marten, untimed), format, cancellation);

        // Marten would otherwise examine each table again at its first use.
        marten.MarkAllFeaturesAsChecked();
    }

    private NpgsqlDataSource CreateUntimedDataSource()
    {
        var settings = new NpgsqlConnectionStringBuilder(connectionString)
        {
            CommandTimeout = Statements.NoTimeout,
            Pooling = false,
        };
        return NpgsqlDataSource.Create(settings);
    }

    // The lock is polled for, since a query that waited for it would hold up the holder's CREATE INDEX CONCURRENTLY.
    private async Task WaitForTurnAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        await connection.ExecuteAsync("set local idle_in_transaction_session_timeout = 0", cancellation);

        var waited = Stopwatch.StartNew();
        var hasLogged = false;
        while (!await connection.IsTrueAsync($"select pg_try_advisory_xact_lock({LockId})", cancellation))
        {
            if (!hasLogged && waited.Elapsed > SilentWait)
            {
                LogWaiting();
                hasLogged = true;
            }

            await Task.Delay(BetweenTries, cancellation);
        }
    }

    // The check has its own connection, since a table that was read in the turn's transaction could not be altered.
    private static async Task<int?> CheckFormatAsync(NpgsqlDataSource database, CancellationToken cancellation)
    {
        await using var connection = await database.OpenConnectionAsync(cancellation);
        return await StoredFormat.CheckAsync(connection, cancellation);
    }

    private async Task ApplyChangesAsync(SameSchema schema, int? format, CancellationToken cancellation)
    {
        // A new database has no rows, so its tables are made quickly and nothing is logged.
        if (format is null)
        {
            await schema.ApplyAllConfiguredChangesToDatabaseAsync(ct: cancellation);
            return;
        }

        var changes = await schema.CreateMigrationAsync(cancellation);
        var hasChanges = changes.Difference != SchemaPatchDifference.None;
        var hasMigrationsAhead = format < StoredFormat.Current;
        if (hasChanges || hasMigrationsAhead)
            LogUpdating();

        if (hasChanges)
            await schema.ApplyAllConfiguredChangesToDatabaseAsync(ct: cancellation);
    }

    [LoggerMessage(LogLevel.Information, "Bringing the database up to date. On a large site this can take minutes.")]
    private partial void LogUpdating();

    [LoggerMessage(LogLevel.Information, "Waiting for another process that is bringing the database up to date.")]
    private partial void LogWaiting();

    /// <summary>The schema that Marten is configured with, reached through other connections.</summary>
    private sealed class SameSchema(PostgresqlDatabase marten, NpgsqlDataSource connections)
        : PostgresqlDatabase(marten.MigrationLogger, marten.AutoCreate, marten.Migrator, marten.Identifier, connections)
    {
        public override IFeatureSchema[] BuildFeatureSchemas() => marten.BuildFeatureSchemas();
    }
}

using Npgsql;
using Weasel.Postgresql.Tables;

namespace Unpopular.Host.Database;

/// <summary>
/// The version of what is stored. Marten adds new tables, columns and indexes by itself; any other change of the data
/// is a migration, which raises the version by one.
/// </summary>
internal sealed class StoredFormat(NpgsqlDataSource database) : IHostedLifecycleService
{
    public const string TableName = $"{Site.Schema}.format";

    /// <summary>SQL that leads from version 1 to 2, from 2 to 3, and so on. Only ever add to its end.</summary>
    public static readonly IReadOnlyList<string> Migrations = [];

    public static int Current => Migrations.Count + 1;

    public static Table Table()
    {
        var table = new Table(TableName);
        table.AddColumn("version", "integer").AsPrimaryKey();
        return table;
    }

    public static void RefuseNewer(int version, string holder)
    {
        if (version > Current)
            throw new OperatorException(
                $"{holder} has format {version}, from a newer release, and this one knows formats up to {Current}. Install the newer release."
            );
    }

    /// <summary>Null for a database that the site has never used.</summary>
    public static async Task<int?> CheckAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        if (await connection.ScalarAsync($"select to_regclass('{TableName}') is null", cancellation) is true)
            return null;
        var version = await connection.ScalarAsync($"select max(version) from {TableName}", cancellation) as int?;
        RefuseNewer(version ?? Current, "The database");
        return version;
    }

    /// <summary>Within the caller's transaction, so that a migration that fails leaves the old format whole.</summary>
    public static async Task UpgradeAsync(
        NpgsqlConnection connection,
        IReadOnlyList<string> migrations,
        CancellationToken cancellation
    )
    {
        await connection.ScalarAsync($"select pg_advisory_xact_lock(hashtextextended('{TableName}', 0))", cancellation);
        var stored = await connection.ScalarAsync($"select max(version) from {TableName}", cancellation) as int?;
        foreach (var migration in migrations.Skip(stored - 1 ?? migrations.Count))
            await connection.ScalarAsync(migration, cancellation);
        await connection.ScalarAsync(
            $"insert into {TableName} values ({migrations.Count + 1}) on conflict do nothing",
            cancellation
        );
    }

    // Before Marten, which would otherwise fit a newer schema to this release.
    public async Task StartingAsync(CancellationToken cancellationToken)
    {
        await using var connection = await database.OpenConnectionAsync(cancellationToken);
        await CheckAsync(connection, cancellationToken);
    }

    public async Task StartAsync(CancellationToken cancellationToken)
    {
        await using var connection = await database.OpenConnectionAsync(cancellationToken);
        await using var transaction = await connection.BeginTransactionAsync(cancellationToken);
        await UpgradeAsync(connection, Migrations, cancellationToken);
        await transaction.CommitAsync(cancellationToken);
    }

    public Task StartedAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppingAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StoppedAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}

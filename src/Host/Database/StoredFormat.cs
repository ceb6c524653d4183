using Npgsql;
using Weasel.Postgresql.Tables;

namespace Unpopular.Host.Database;

/// <summary>
/// The version of what is stored. <see cref="SchemaUpdater"/> adds new tables, columns and indexes by itself. Any other
/// change of the data is a migration, which raises the version by one.
/// </summary>
internal static class StoredFormat
{
    public const string TableName = $"{Site.Schema}.format";

    private const int First = 1;

    /// <summary>SQL that leads from version 1 to 2, from 2 to 3, and so on. Only ever add to its end.</summary>
    public static readonly IReadOnlyList<string> Migrations = [];

    public static int Current => First + Migrations.Count;

    public static Table Table()
    {
        var table = new Table(TableName);
        table.AddColumn("version", "integer").AsPrimaryKey();
        return table;
    }

    /// <param name="holder">What the message calls the database or backup that has this version.</param>
    public static void RefuseNewer(int version, string holder)
    {
        if (version <= Current)
            return;

        throw new OperatorException(
            $"{holder} has format {version}, from a newer release, and this one knows formats up to {Current}. "
                + "Install the newer release."
        );
    }

    /// <summary>
    /// Gives the database's version, or null when the site has never used it. It throws for a newer release's version.
    /// </summary>
    public static async Task<int?> CheckAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        var lacksTable = await connection.IsTrueAsync($"select to_regclass('{TableName}') is null", cancellation);
        if (lacksTable)
            return null;

        var version = await ReadVersionAsync(connection, cancellation);
        if (version is not null)
            RefuseNewer(version.Value, "The database");

        return version;
    }

    /// <summary>
    /// Runs the migrations that the database has not had. The caller must have begun a transaction, so that a migration
    /// that fails leaves the old format whole.
    /// </summary>
    public static async Task UpgradeAsync(
        NpgsqlConnection connection,
        IReadOnlyList<string> migrations,
        CancellationToken cancellation
    )
    {
        var takeTurn = $"select pg_advisory_xact_lock(hashtextextended('{TableName}', 0))";
        await connection.ExecuteAsync(takeTurn, cancellation);

        // A new database is made in the latest format, and so needs no migration.
        var latest = First + migrations.Count;
        var stored = await ReadVersionAsync(connection, cancellation) ?? latest;
        var alreadyRun = stored - First;
        foreach (var migration in migrations.Skip(alreadyRun))
            await connection.ExecuteAsync(migration, cancellation);

        var recordVersion = $"insert into {TableName} values ({latest}) on conflict do nothing";
        await connection.ExecuteAsync(recordVersion, cancellation);
    }

    private static async Task<int?> ReadVersionAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        var version = await connection.ScalarAsync($"select max(version) from {TableName}", cancellation);
        return version as int?;
    }
}

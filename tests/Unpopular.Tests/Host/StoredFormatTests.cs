using Npgsql;
using Unpopular.Host.Database;

namespace Unpopular.Tests.Host;

public sealed class StoredFormatTests
{
    private const string WriteA = "update steps set done = done || 'a'";
    private const string WriteB = "update steps set done = done || 'b'";

    [Fact]
    public void Every_format_has_its_committed_backup()
    {
        for (var format = 1; format <= StoredFormat.Current; format++)
            Assert.True(File.Exists(Files.ReleasedBackup(format)), $"Format {format} has no backup.");
    }

    [Fact]
    public async Task Migrations_run_once_and_in_order()
    {
        var database = await CreateAtFormat1Async();

        await UpgradeAsync(database, [WriteA, WriteB]);
        await UpgradeAsync(database, [WriteA, WriteB]);

        Assert.Equal("ab", await TestDatabases.AskAsync(database, "table steps"));
    }

    [Fact]
    public async Task A_failed_migration_undoes_those_before_it()
    {
        var database = await CreateAtFormat1Async();

        await Assert.ThrowsAsync<PostgresException>(() => UpgradeAsync(database, [WriteA, "select 1 / 0"]));
        await UpgradeAsync(database, [WriteA, WriteB]);

        Assert.Equal("ab", await TestDatabases.AskAsync(database, "table steps"));
    }

    [Fact]
    public async Task A_newer_format_is_refused_before_the_schema_is_touched()
    {
        var database = await CreateAtFormat1Async();
        var knownMigrations = StoredFormat.Migrations.Select(_ => "select 1");
        await UpgradeAsync(database, [.. knownMigrations, WriteA, WriteB]);
        await using var site = await Installation.CreateAsync(database);

        var complaint = await RunningProgram.FailsAsync(
            RunningProgram.ServeArguments(site.Data.Path),
            site.Environment
        );

        Assert.Contains($"The database has format {StoredFormat.Current + 2}, from a newer release", complaint);
        Assert.Equal(0, await site.CountAsync("pg_tables where schemaname in ('places', 'messages')"));
    }

    /// <summary>Makes a database with nothing but its format and the table <c>steps</c>.</summary>
    private static async Task<string> CreateAtFormat1Async()
    {
        const string Schema = """
            create schema site;
            create table site.format (version int primary key);
            insert into site.format values (1);
            create table steps as select '' as done
            """;
        var database = await TestDatabases.CreateAsync();
        await TestDatabases.AskAsync(database, Schema);
        return database;
    }

    private static async Task UpgradeAsync(string database, string[] migrations)
    {
        await using var source = NpgsqlDataSource.Create(database);
        await using var connection = await source.OpenConnectionAsync();
        await using var transaction = await connection.BeginTransactionAsync();

        await StoredFormat.UpgradeAsync(connection, migrations, CancellationToken.None);
        await transaction.CommitAsync();
    }
}

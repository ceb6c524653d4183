using Microsoft.Extensions.DependencyInjection;
using Npgsql;
using Unpopular.Host.Database;

namespace Unpopular.Tests.Host;

/// <summary>An open write to a table holds up the building of its index, just as a million rows would.</summary>
public sealed class SchemaUpdateTests
{
    private const int TimeoutSeconds = 3;
    private const string Updating = "Bringing the database up to date";
    private const string Waiting = "Waiting for another process";

    [Fact]
    public async Task Building_an_index_may_take_longer_than_the_command_timeout()
    {
        await using var site = await InstallAsync();
        await using var writer = await ConnectAsync(site);
        var index = await DropAnIndexAsync(writer);
        await using var write = await BeginWriteAsync(writer);

        await using var server = site.Serve();
        await WaitForSlowIndexAsync(site, server);
        await write.CommitAsync();

        await server.VisitAsync();
        Assert.Contains(Updating, server.Output);
        Assert.Equal(1, await site.CountAsync($"pg_indexes where indexname = '{index}'"));
    }

    [Fact]
    public async Task A_process_that_starts_during_an_update_waits_for_it()
    {
        await using var site = await InstallAsync();
        await using var writer = await ConnectAsync(site);
        await DropAnIndexAsync(writer);
        await using var write = await BeginWriteAsync(writer);
        await using var first = site.Serve();
        await WaitForLineAsync(first, Updating);

        await using var second = site.Serve();
        await WaitForLineAsync(second, Waiting);
        await write.CommitAsync();

        await first.VisitAsync();
        await second.VisitAsync();
        Assert.DoesNotContain(Updating, second.Output);
    }

    [Fact]
    public async Task Ordinary_queries_keep_their_timeout()
    {
        await using var site = await TestSite.StartAsync();

        var database = site.Services.GetRequiredService<NpgsqlDataSource>();
        await using var connection = await database.OpenConnectionAsync();

        Assert.Equal(30, connection.CommandTimeout);
    }

    /// <summary>Gives a database that has the whole schema, and whose commands time out soon.</summary>
    private static async Task<Installation> InstallAsync()
    {
        await using var site = await TestSite.StartAsync();
        var settings = new NpgsqlConnectionStringBuilder(site.ConnectionString) { CommandTimeout = TimeoutSeconds };
        return await Installation.CreateAsync(settings.ConnectionString);
    }

    private static async Task<NpgsqlConnection> ConnectAsync(Installation site)
    {
        var settings = new NpgsqlConnectionStringBuilder(site.ConnectionString) { Pooling = false };
        var connection = new NpgsqlConnection(settings.ConnectionString);
        await connection.OpenAsync();
        return connection;
    }

    private static async Task<string> DropAnIndexAsync(NpgsqlConnection connection)
    {
        var name = await connection.ScalarAsync(
            """
            select min(indexname::text) from pg_indexes
            where schemaname = 'places' and tablename = 'listing' and indexdef not like '%UNIQUE%'
            """,
            CancellationToken.None
        );
        await connection.ExecuteAsync($"drop index places.{name}", CancellationToken.None);
        return (string)name!;
    }

    private static async Task<NpgsqlTransaction> BeginWriteAsync(NpgsqlConnection connection)
    {
        var transaction = await connection.BeginTransactionAsync();
        await connection.ExecuteAsync("lock table places.listing in row exclusive mode", CancellationToken.None);
        return transaction;
    }

    private static async Task WaitForSlowIndexAsync(Installation site, RunningProgram server)
    {
        var overdueStatements = $"""
            pg_stat_activity
            where datname = current_database() and wait_event = 'relation'
              and query_start < now() - interval '{TimeoutSeconds + 1} seconds'
            """;
        await TestRun.Eventually(
            async () => server.Process.HasExited || await site.CountAsync(overdueStatements) > 0,
            "the index to take longer than the timeout"
        );
        Assert.False(server.Process.HasExited, server.Error);
    }

    private static async Task WaitForLineAsync(RunningProgram server, string words)
    {
        await TestRun.Eventually(
            () => server.Process.HasExited || server.Output.Contains(words),
            $"the log to say \"{words}\""
        );
        Assert.False(server.Process.HasExited, server.Error);
    }
}

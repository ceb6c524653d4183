using DotNet.Testcontainers.Builders;
using Npgsql;
using Testcontainers.PostgreSql;
using Unpopular.Host.Database;

namespace Unpopular.Tests.Support;

/// <summary>One real PostgreSQL server for the run, with a database for each site: in Docker where that answers, else embedded.</summary>
internal static class TestDatabases
{
    private static readonly Lazy<Task<string>> Server = new(StartAsync);

    public static async Task<string> CreateAsync()
    {
        var (server, name) = (await Server.Value, $"test_{Guid.NewGuid():N}");
        await using var connection = new NpgsqlConnection(server);
        await connection.OpenAsync();
        await using var command = new NpgsqlCommand($"create database {name}", connection);
        await command.ExecuteNonQueryAsync();
        return new NpgsqlConnectionStringBuilder(server) { Database = name, MaxPoolSize = 10 }.ConnectionString;
    }

    private static async Task<string> StartAsync()
    {
        if (TryDocker() is { } container)
        {
            TestRun.AtEnd(container.DisposeAsync);
            await container.StartAsync();
            return container.GetConnectionString();
        }

        var folder = new TempFolder();
        var embedded = await EmbeddedPostgres.JoinAsync(folder.Path, CancellationToken.None);
        TestRun.AtEnd(async () =>
        {
            await embedded.DisposeAsync();
            folder.Dispose();
        });
        // No test cuts this server's power.
        await using var database = NpgsqlDataSource.Create(embedded.ConnectionString);
        foreach (var sql in new[] { "alter system set fsync = off", "select pg_reload_conf()" })
        {
            await using var command = database.CreateCommand(sql);
            await command.ExecuteNonQueryAsync();
        }

        return embedded.ConnectionString;
    }

    private static PostgreSqlContainer? TryDocker()
    {
        try
        {
            return new PostgreSqlBuilder("postgres:17-alpine").Build();
        }
        catch (DockerUnavailableException)
        {
            return null;
        }
    }
}

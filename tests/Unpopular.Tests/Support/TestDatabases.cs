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

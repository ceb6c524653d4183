using DotNet.Testcontainers.Builders;
using Npgsql;
using Testcontainers.PostgreSql;
using Unpopular.Host.Database;

namespace Unpopular.Tests.Support;

/// <summary>
/// One real PostgreSQL server for the run, with a database for each site. It runs in Docker where that answers, and
/// is the embedded server elsewhere. A database is named by its connection string.
/// </summary>
internal static class TestDatabases
{
    // The server takes a hundred connections, which all sites share.
    private const int ConnectionsPerSite = 10;
    private const int IdleConnectionSeconds = 20;

    // No test cuts this server's power, and its databases are thrown away long before they need a vacuum.
    private static readonly string[] TurnedOff = ["fsync", "synchronous_commit", "full_page_writes", "autovacuum"];

    private static readonly Lazy<Task<string>> Server = new(StartAsync);

    public static Task<string> CreateAsync() => CreateFromAsync("template1");

    /// <summary>No one may be connected to the original.</summary>
    public static Task<string> CopyAsync(string original) => CreateFromAsync(NameOf(original));

    /// <summary>Ends every connection to a database, and admits no new one.</summary>
    public static async Task CloseAsync(string database)
    {
        const int WaitInMs = 5_000;
        var server = await Server.Value;
        var name = NameOf(database);

        await AskAsync(server, $"alter database {name} allow_connections false");
        await AskAsync(
            server,
            $"select count(pg_terminate_backend(pid, {WaitInMs})) from pg_stat_activity where datname = '{name}'"
        );
    }

    public static async Task ReopenAsync(string database)
    {
        var server = await Server.Value;
        await AskAsync(server, $"alter database {NameOf(database)} allow_connections true");
    }

    /// <summary>Runs SQL on a connection of its own, and gives the first value of its answer.</summary>
    public static async Task<object?> AskAsync(string database, string sql)
    {
        await using var source = NpgsqlDataSource.Create(database);
        await using var command = source.CreateCommand(sql);
        return await command.ExecuteScalarAsync();
    }

    private static string NameOf(string database) => new NpgsqlConnectionStringBuilder(database).Database!;

    private static async Task<string> CreateFromAsync(string template)
    {
        var server = await Server.Value;
        var name = $"test_{Guid.NewGuid():N}";
        await AskAsync(server, $"create database {name} template {template} strategy file_copy");

        var settings = new NpgsqlConnectionStringBuilder(server)
        {
            Database = name,
            MaxPoolSize = ConnectionsPerSite,
            ConnectionIdleLifetime = IdleConnectionSeconds,
        };
        return settings.ConnectionString;
    }

    private static async Task<string> StartAsync()
    {
        var server = await TryStartInDockerAsync() ?? await StartEmbeddedAsync();

        foreach (var setting in TurnedOff)
            await AskAsync(server, $"alter system set {setting} = off");
        await AskAsync(server, "select pg_reload_conf()");

        return server;
    }

    private static async Task<string?> TryStartInDockerAsync()
    {
        PostgreSqlContainer container;
        try
        {
            container = new PostgreSqlBuilder("postgres:17-alpine").Build();
        }
        catch (DockerUnavailableException)
        {
            return null;
        }

        TestRun.AtEnd(container.DisposeAsync);
        await container.StartAsync();
        return container.GetConnectionString();
    }

    private static async Task<string> StartEmbeddedAsync()
    {
        var folder = new TempFolder();
        var embedded = await EmbeddedPostgres.JoinAsync(folder.Path, CancellationToken.None);
        TestRun.AtEnd(async () =>
        {
            await embedded.DisposeAsync();
            folder.Dispose();
        });

        return embedded.ConnectionString;
    }
}

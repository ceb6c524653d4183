using System.Net.Sockets;
using Npgsql;

namespace Unpopular.Host.Database;

/// <summary>
/// The PostgreSQL server that a command works with: the one in <c>DATABASE_URL</c>, or else the embedded one.
/// </summary>
internal sealed class DatabaseServer(string connectionString, EmbeddedPostgres? embedded) : IAsyncDisposable
{
    private const int OldestVersion = 15;

    public string ConnectionString => connectionString;

    /// <summary>Also makes sure of the data folder, which holds photos and mail whichever server is used.</summary>
    public static async Task<DatabaseServer> OpenAsync(IConfiguration configuration, CancellationToken cancellation)
    {
        var external = await FindExternalAsync(configuration, cancellation);
        var dataFolder = SiteSettings.Read(configuration).DataFolder;

        try
        {
            PrivateFiles.EnsureWritable(dataFolder);
            if (external is not null)
                return external;

            var embedded = await EmbeddedPostgres.JoinAsync(Path.Combine(dataFolder, "database"), cancellation);
            return new DatabaseServer(embedded.ConnectionString, embedded);
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            var cause = fault.Message.TrimEnd('.');
            throw new OperatorException(
                $"The data folder {dataFolder} cannot be written: {cause}. Choose another with --data.",
                fault
            );
        }
    }

    public Task ReviveAsync(CancellationToken cancellation) =>
        embedded?.ReviveAsync(cancellation) ?? Task.CompletedTask;

    public ValueTask DisposeAsync() => embedded?.DisposeAsync() ?? ValueTask.CompletedTask;

    private static async Task<DatabaseServer?> FindExternalAsync(
        IConfiguration configuration,
        CancellationToken cancellation
    )
    {
        if (configuration.Setting(DatabaseUrl.Key) is not { } url)
            return null;

        var settings = DatabaseUrl.Parse(url);
        var version = await AskVersionAsync(settings, cancellation);
        if (version.Major < OldestVersion)
        {
            throw new OperatorException(
                $"{DatabaseUrl.Key} leads to PostgreSQL {version}, and {OldestVersion} or later is needed."
            );
        }

        return new DatabaseServer(settings.ConnectionString, embedded: null);
    }

    private static async Task<Version> AskVersionAsync(
        NpgsqlConnectionStringBuilder settings,
        CancellationToken cancellation
    )
    {
        try
        {
            var unpooled = new NpgsqlConnectionStringBuilder(settings.ConnectionString) { Pooling = false };
            await using var connection = new NpgsqlConnection(unpooled.ConnectionString);
            await connection.OpenAsync(cancellation);
            return connection.PostgreSqlVersion;
        }
        catch (Exception fault)
            when (fault is NpgsqlException or SocketException or IOException or ArgumentException or TimeoutException)
        {
            var cause = fault.GetBaseException().Message;
            throw new OperatorException(
                $"{DatabaseUrl.Key}: cannot connect to {settings.Host}:{settings.Port}: {cause}",
                fault
            );
        }
    }
}

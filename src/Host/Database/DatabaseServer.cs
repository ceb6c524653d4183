using System.Net.Sockets;
using Npgsql;

namespace Unpopular.Host.Database;

/// <summary>The PostgreSQL server that a command works with: the one in <c>DATABASE_URL</c>, or else the embedded one.</summary>
internal sealed class DatabaseServer(string connectionString, EmbeddedPostgres? embedded) : IAsyncDisposable
{
    private const int OldestVersion = 15;

    public string ConnectionString => connectionString;

    public static async Task<DatabaseServer> OpenAsync(IConfiguration configuration, CancellationToken cancellation)
    {
        var external = configuration.Setting(DatabaseUrl.Key) is { } url ? DatabaseUrl.Parse(url) : null;
        if (external is not null)
            await CheckAsync(external, cancellation);

        var folder = SiteSettings.Read(configuration).DataFolder;
        try
        {
            PrivateFiles.EnsureWritable(folder);
            if (external is not null)
                return new(external.ConnectionString, embedded: null);

            var embedded = await EmbeddedPostgres.JoinAsync(Path.Combine(folder, "database"), cancellation);
            return new(embedded.ConnectionString, embedded);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            throw new OperatorException(
                $"The data folder {folder} cannot be written: {e.Message.TrimEnd('.')}. Choose another with --data.",
                e
            );
        }
    }

    public Task ReviveAsync(CancellationToken cancellation) =>
        embedded?.ReviveAsync(cancellation) ?? Task.CompletedTask;

    public ValueTask DisposeAsync() => embedded?.DisposeAsync() ?? ValueTask.CompletedTask;

    private static async Task CheckAsync(NpgsqlConnectionStringBuilder settings, CancellationToken cancellation)
    {
        try
        {
            await using var connection = new NpgsqlConnection(
                new NpgsqlConnectionStringBuilder(settings.ConnectionString) { Pooling = false }.ConnectionString
            );
            await connection.OpenAsync(cancellation);
            if (connection.PostgreSqlVersion.Major < OldestVersion)
                throw new OperatorException(
                    $"{DatabaseUrl.Key} leads to PostgreSQL {connection.PostgreSqlVersion}, and {OldestVersion} or later is needed."
                );
        }
        catch (Exception e)
            when (e is NpgsqlException or SocketException or IOException or ArgumentException or TimeoutException)
        {
            throw new OperatorException(
                $"{DatabaseUrl.Key}: cannot connect to {settings.Host}:{settings.Port}: {e.GetBaseException().Message}",
                e
            );
        }
    }
}

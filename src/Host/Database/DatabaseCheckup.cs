using Npgsql;
using Unpopular.SharedKernel;

namespace Unpopular.Host.Database;

internal sealed class DatabaseCheckup(IConfiguration configuration) : ICheckup
{
    private const string MayCreateSchemas =
        "select has_database_privilege(current_database(), 'create') and not pg_is_in_recovery()";

    private const string AdviceForEmbedded =
        "See database/pgdata/server.log in the data folder, or restore a backup into a new folder.";

    private const string AdviceForExternal =
        $"Check that the server runs, and the host, user and password in {DatabaseUrl.Key}. "
        + "The user should own the database.";

    public string Name => "Database";

    public string Advice => IsEmbedded ? AdviceForEmbedded : AdviceForExternal;

    private bool IsEmbedded => configuration.Setting(DatabaseUrl.Key) is null;

    public async Task<string> RunAsync(CancellationToken cancellation)
    {
        await using var server = await DatabaseServer.OpenAsync(configuration, cancellation);
        await using var database = NpgsqlDataSource.Create(server.ConnectionString);
        await using var connection = await database.OpenConnectionAsync(cancellation);

        if (!await connection.IsTrueAsync(MayCreateSchemas, cancellation))
            throw new OperatorException("The user may not create schemas there.");

        var format = await StoredFormat.CheckAsync(connection, cancellation);
        var serverName = IsEmbedded ? "The embedded PostgreSQL" : "PostgreSQL";
        var contents = format is null ? "is still empty" : $"holds format {format}";
        return $"{serverName} {connection.PostgreSqlVersion} answers, and {contents}.";
    }
}

using Npgsql;

namespace Unpopular.Places.Exchange.ImportPlaces;

/// <summary>The rows that one run has met, kept in a temporary table so that memory does not grow with the file.</summary>
internal sealed class SeenKeys(NpgsqlConnection connection) : IAsyncDisposable
{
    public static async Task<SeenKeys> OpenAsync(NpgsqlDataSource database, CancellationToken cancellation)
    {
        var connection = await database.OpenConnectionAsync(cancellation);
        await using var create = new NpgsqlCommand(
            """drop table if exists pg_temp.seen; create temporary table seen (key text collate "C" primary key)""",
            connection
        );
        await create.ExecuteNonQueryAsync(cancellation);
        return new(connection);
    }

    /// <summary>Gives those that are new.</summary>
    public async Task<HashSet<string>> AddAsync(string[] keys, CancellationToken cancellation)
    {
        await using var add = new NpgsqlCommand(
            "with added as (insert into pg_temp.seen select unnest($1) on conflict do nothing returning key) select array(select key from added)",
            connection
        );
        add.Parameters.Add(new() { Value = keys });
        return [.. (string[])(await add.ExecuteScalarAsync(cancellation))!];
    }

    public ValueTask DisposeAsync() => connection.DisposeAsync();
}

using Npgsql;

namespace Unpopular.Places.Exchange.ImportPlaces;

/// <summary>
/// The keys of the rows that one import has met. They are kept in a temporary table, so that memory does not grow with
/// the file.
/// </summary>
internal sealed class SeenKeys(NpgsqlConnection connection) : IAsyncDisposable
{
    // A connection from the pool may still have the table of an earlier import.
    private const string CreateTable = """
        drop table if exists pg_temp.seen;
        create temporary table seen (key text collate "C" primary key)
        """;

    private const string AddKeys = """
        with added as (insert into pg_temp.seen select unnest($1) on conflict do nothing returning key)
        select array(select key from added)
        """;

    public static async Task<SeenKeys> OpenAsync(NpgsqlDataSource database, CancellationToken cancellation)
    {
        var connection = await database.OpenConnectionAsync(cancellation);
        await using var create = new NpgsqlCommand(CreateTable, connection);
        await create.ExecuteNonQueryAsync(cancellation);
        return new SeenKeys(connection);
    }

    /// <summary>Gives those of the keys that were not there before.</summary>
    public async Task<HashSet<string>> AddAsync(string[] keys, CancellationToken cancellation)
    {
        await using var add = new NpgsqlCommand(AddKeys, connection);
        add.Parameters.Add(new NpgsqlParameter { Value = keys });
        var added = await add.ExecuteScalarAsync(cancellation);
        return [.. (string[])added!];
    }

    public ValueTask DisposeAsync() => connection.DisposeAsync();
}

using Npgsql;

namespace Unpopular.Host.Database;

/// <summary>
/// Runs the host's own SQL, which takes no parameters and so must hold no text from a visitor. Work on whole tables may
/// take any time, so only <see cref="RowsAsync"/> has a timeout.
/// </summary>
internal static class Statements
{
    public const int NoTimeout = 0;

    public static Task ExecuteAsync(this NpgsqlConnection connection, string sql, CancellationToken cancellation) =>
        connection.ScalarAsync(sql, cancellation);

    public static async Task<bool> IsTrueAsync(
        this NpgsqlConnection connection,
        string sql,
        CancellationToken cancellation
    )
    {
        var answer = await connection.ScalarAsync(sql, cancellation);
        return answer is true;
    }

    public static async Task<object?> ScalarAsync(
        this NpgsqlConnection connection,
        string sql,
        CancellationToken cancellation
    )
    {
        await using var command = new NpgsqlCommand(sql, connection) { CommandTimeout = NoTimeout };
        return await command.ExecuteScalarAsync(cancellation);
    }

    public static async Task<List<TRow>> RowsAsync<TRow>(
        this NpgsqlConnection connection,
        string sql,
        Func<NpgsqlDataReader, TRow> read,
        CancellationToken cancellation
    )
    {
        await using var command = new NpgsqlCommand(sql, connection);
        await using var reader = await command.ExecuteReaderAsync(cancellation);

        var rows = new List<TRow>();
        while (await reader.ReadAsync(cancellation))
            rows.Add(read(reader));
        return rows;
    }
}

using Npgsql;

namespace Unpopular.Host.Database;

/// <summary>For the host's work on whole tables, which holds no one's text and may take any time.</summary>
internal static class Statements
{
    public static async Task<object?> ScalarAsync(
        this NpgsqlConnection connection,
        string sql,
        CancellationToken cancellation
    )
    {
        await using var command = new NpgsqlCommand(sql, connection) { CommandTimeout = 0 };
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

using System.Data.Common;
using Marten;
using Npgsql;

namespace Unpopular.SharedKernel.Storage;

/// <summary>Runs <see cref="Sql"/> on a Marten session, for what its LINQ cannot say.</summary>
public static class SqlSession
{
    public static async Task<List<TRow>> RowsAsync<TRow>(
        this IQuerySession session,
        Sql sql,
        Func<DbDataReader, TRow> read,
        CancellationToken cancellation
    )
    {
        await using var command = ToCommand(sql);
        await using var reader = await session.ExecuteReaderAsync(command, cancellation);

        var rows = new List<TRow>();
        while (await reader.ReadAsync(cancellation))
            rows.Add(read(reader));
        return rows;
    }

    public static Task<List<TValue>> ColumnAsync<TValue>(
        this IQuerySession session,
        Sql sql,
        CancellationToken cancellation
    ) => session.RowsAsync(sql, row => row.GetFieldValue<TValue>(0), cancellation);

    public static async Task<TValue> ValueAsync<TValue>(
        this IQuerySession session,
        Sql sql,
        CancellationToken cancellation
    )
    {
        var values = await session.ColumnAsync<TValue>(sql, cancellation);
        return values.Single();
    }

    /// <summary>Reads the document in a column, so that one query can bring documents with other values.</summary>
    public static TDocument Document<TDocument>(this IQuerySession session, DbDataReader row, int column)
    {
        var json = new MemoryStream(row.GetFieldValue<byte[]>(column));
        return session.DocumentStore.Options.Serializer().FromJson<TDocument>(json);
    }

    /// <summary>Runs the statement with the session's other changes, in their transaction.</summary>
    public static void Queue(this IDocumentOperations session, Sql sql) =>
        session.QueueSqlCommand(Sql.Placeholder, sql.Text, sql.Values);

    /// <summary>Waits until no other transaction holds the named lock, and holds it until this one ends.</summary>
    public static async Task LockAsync(this IDocumentSession session, string name, CancellationToken cancellation)
    {
        await session.BeginTransactionAsync(cancellation);
        await session.ValueAsync<int>(
            $"select 1 from pg_advisory_xact_lock(hashtextextended({name}, 0))",
            cancellation
        );
    }

    private static NpgsqlCommand ToCommand(Sql sql)
    {
        var command = new NpgsqlCommand(NumberPlaceholders(sql.Text));
        foreach (var value in sql.Values)
            command.Parameters.Add(new NpgsqlParameter { Value = value });

        return command;
    }

    // PostgreSQL calls its parameters $1, $2 and so on.
    private static string NumberPlaceholders(string text)
    {
        var pieces = text.Split(Sql.Placeholder);
        for (var i = 1; i < pieces.Length; i++)
            pieces[i] = $"${i}{pieces[i]}";

        return string.Concat(pieces);
    }
}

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
        var pieces = sql.Text.Split(Sql.Placeholder);
        await using var command = new NpgsqlCommand(
            string.Concat(pieces.Select((piece, i) => i == 0 ? piece : $"${i}{piece}"))
        );
        foreach (var value in sql.Values)
            command.Parameters.Add(new() { Value = value });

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
    ) => (await session.ColumnAsync<TValue>(sql, cancellation)).Single();

    /// <summary>The document in a column, for a query that joins what would otherwise be several.</summary>
    public static TDocument Document<TDocument>(this IQuerySession session, DbDataReader row, int column) =>
        session
            .DocumentStore.Options.Serializer()
            .FromJson<TDocument>(new MemoryStream(row.GetFieldValue<byte[]>(column)));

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
}

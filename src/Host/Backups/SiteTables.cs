using Npgsql;
using Unpopular.Host.Database;

namespace Unpopular.Host.Backups;

/// <summary>
/// The tables and sequences that belong in a backup. The database is asked for them, so a module's new table needs no
/// change here.
/// </summary>
internal static class SiteTables
{
    // Merely starting a site fills these two, with the link for its first admin and the stamp of its derived tables.
    private static readonly string[] FilledAtStart = ["accounts.mt_doc_mailedlink", "places.derivation"];

    private static IEnumerable<string> ModuleSchemas => Site.Modules.Select(module => module.Schema);

    private static string QuotedSchemas =>
        string.Join(", ", ModuleSchemas.Append(Site.Schema).Select(schema => $"'{schema}'"));

    /// <summary>
    /// Lists the tables, with empty hashes. System, dropped and generated columns are left out, as COPY cannot
    /// fill them.
    /// </summary>
    public static Task<List<TableCopy>> ListAsync(NpgsqlConnection connection, CancellationToken cancellation) =>
        connection.RowsAsync(
            $"""
            select format('%I.%I', schemaname, tablename) as name, array_agg(attname::text order by attnum)
            from pg_tables
            join pg_attribute
              on attrelid = format('%I.%I', schemaname, tablename)::regclass
              and attnum > 0 and not attisdropped and attgenerated = ''
            where schemaname in ({QuotedSchemas})
              or format('%I.%I', schemaname, tablename)
                in ('{MessageTables.Inbox}', '{MessageTables.Outbox}', '{MessageTables.DeadLetters}')
            group by name
            order by name
            """,
            row => new TableCopy(Name: row.GetString(0), Columns: row.GetFieldValue<string[]>(1), Sha256: ""),
            cancellation
        );

    /// <summary>Tells whether any module has stored something beyond what a mere start writes.</summary>
    public static async Task<bool> HoldDataAsync(NpgsqlConnection connection, CancellationToken cancellation)
    {
        var tables = await ListAsync(connection, cancellation);
        foreach (var table in tables.Where(table => IsOfModule(table) && !FilledAtStart.Contains(table.Name)))
        {
            if (await connection.IsTrueAsync($"select exists (table {table.Name})", cancellation))
                return true;
        }

        return false;
    }

    public static async Task<List<string>> SequenceNamesAsync(
        NpgsqlConnection connection,
        CancellationToken cancellation
    )
    {
        var sequences = await SequencesAsync(connection, cancellation);
        return [.. sequences.Select(sequence => sequence.Name)];
    }

    /// <summary>Gives the last value of each sequence that has been used, by the sequence's name.</summary>
    public static async Task<Dictionary<string, long>> LastSequenceValuesAsync(
        NpgsqlConnection connection,
        CancellationToken cancellation
    )
    {
        var sequences = await SequencesAsync(connection, cancellation);
        var used = sequences.Where(sequence => sequence.LastValue is not null);
        return used.ToDictionary(sequence => sequence.Name, sequence => sequence.LastValue!.Value);
    }

    private static Task<List<Sequence>> SequencesAsync(NpgsqlConnection connection, CancellationToken cancellation) =>
        connection.RowsAsync(
            $"""
            select format('%I.%I', schemaname, sequencename) as name, last_value
            from pg_sequences
            where schemaname in ({QuotedSchemas})
            order by name
            """,
            row => new Sequence(Name: row.GetString(0), LastValue: row.GetFieldValue<long?>(1)),
            cancellation
        );

    private static bool IsOfModule(TableCopy table) =>
        ModuleSchemas.Any(schema => table.Name.StartsWith($"{schema}.", StringComparison.Ordinal));

    private sealed record Sequence(string Name, long? LastValue);
}

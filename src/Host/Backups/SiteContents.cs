using System.Text.RegularExpressions;
using Npgsql;
using Unpopular.Host.Database;

namespace Unpopular.Host.Backups;

/// <summary>What belongs in a backup. It is asked of the database, so a module's new table needs no word here.</summary>
internal static partial class SiteContents
{
    public const string Inbox = $"{Site.MessageSchema}.wolverine_incoming_envelopes";
    public const string Outbox = $"{Site.MessageSchema}.wolverine_outgoing_envelopes";

    private static string Schemas =>
        string.Join(", ", Site.Modules.Select(module => module.Schema).Append(Site.Schema).Select(name => $"'{name}'"));

    // Wolverine's other tables are about the nodes that run now.
    public static Task<List<TableCopy>> TablesAsync(NpgsqlConnection connection, CancellationToken cancellation) =>
        connection.RowsAsync(
            $"""
            select format('%I.%I', schemaname, tablename) as name, array_agg(attname::text order by attnum)
            from pg_tables join pg_attribute on attrelid = format('%I.%I', schemaname, tablename)::regclass and attnum > 0 and not attisdropped and attgenerated = ''
            where schemaname in ({Schemas}) or format('%I.%I', schemaname, tablename) in ('{Inbox}', '{Outbox}', '{Site.MessageSchema}.wolverine_dead_letters')
            group by 1 order by 1
            """,
            row => new TableCopy(row.GetString(0), row.GetFieldValue<string[]>(1), Sha256: ""),
            cancellation
        );

    public static Task<List<(string Name, long? Last)>> SequencesAsync(
        NpgsqlConnection connection,
        CancellationToken cancellation
    ) =>
        connection.RowsAsync(
            $"select format('%I.%I', schemaname, sequencename), last_value from pg_sequences where schemaname in ({Schemas}) order by 1",
            row => (row.GetString(0), row.GetFieldValue<long?>(1)),
            cancellation
        );

    /// <summary>A site that was only started holds its keys, its format and the link for its first admin, and counts as empty.</summary>
    public static bool IsData(TableCopy table) =>
        table.Name != "accounts.mt_doc_mailedlink"
        && Site.Modules.Any(module => table.Name.StartsWith($"{module.Schema}.", StringComparison.Ordinal));

    public static IEnumerable<string> Files(string dataFolder)
    {
        var photos = Path.Combine(dataFolder, "photos");
        return Directory
            .EnumerateFiles(dataFolder)
            .Concat(Directory.Exists(photos) ? Directory.EnumerateFiles(photos, "*", SearchOption.AllDirectories) : [])
            .Select(path => Path.GetRelativePath(dataFolder, path).Replace('\\', '/'))
            .Where(IsKeptFile);
    }

    public static bool IsKeptFile(string path) => KeptFile().IsMatch(path);

    [GeneratedRegex(@"\A(verses\.json|photos/[0-9a-f]{2}/[0-9a-f]{32}-[0-9]+\.webp)\z")]
    private static partial Regex KeptFile();
}

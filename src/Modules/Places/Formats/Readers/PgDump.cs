using System.Text;
using System.Text.RegularExpressions;
using Unpopular.SharedKernel.Original;

namespace Unpopular.Places.Formats;

/// <summary>Reads the <c>COPY</c> blocks of a plain <c>pg_dump</c> as data. Nothing in it is ever executed.</summary>
internal static partial class PgDump
{
    /// <exception cref="InvalidDataException">The file is no such dump, or is truncated or damaged.</exception>
    public static Dictionary<string, DumpTable> Read(TextFile file)
    {
        var tables = new Dictionary<string, DumpTable>();
        var (isUnfinished, hasInserts, lineNumber) = (false, false, 0);
        (string Name, string[] Columns)? block = null;

        foreach (var line in file.Lines())
        {
            lineNumber++;
            if (block is var (name, columns))
            {
                if (line.TrimEnd() == @"\.")
                    block = null;
                else if (line.Length > 0)
                    tables[name].Rows.Add(new(ReadRow(line, columns, name, lineNumber)));
            }
            else if (Copy().Match(line) is { Success: true } copy)
            {
                block = (
                    copy.Groups["table"].Value,
                    [.. copy.Groups["columns"].Value.Split(',').Select(column => column.Trim(' ', '"'))]
                );
                tables.TryAdd(block.Value.Name, new(block.Value.Columns, []));
            }
            else if (line.StartsWith("-- PostgreSQL database dump", StringComparison.Ordinal))
            {
                isUnfinished = !line.Contains("complete", StringComparison.Ordinal);
            }
            else
            {
                hasInserts |= line.StartsWith("INSERT INTO", StringComparison.Ordinal);
            }
        }

        if (block is not null || isUnfinished)
        {
            throw new InvalidDataException(
                T(
                    $"Файлът е прекъснат: свършва на ред {lineNumber}, преди края на архива.",
                    $"The file is truncated: it ends at line {lineNumber}, before the end of the dump."
                )
            );
        }

        return tables.Count > 0 || !hasInserts
            ? tables
            : throw new InvalidDataException(
                T(
                    "Архивът съдържа INSERT вместо COPY. Направете го отново с pg_dump без --inserts.",
                    "The dump holds INSERT statements and not COPY blocks. Make it again with pg_dump, without --inserts."
                )
            );
    }

    private static Dictionary<string, string?> ReadRow(string line, string[] columns, string table, int lineNumber)
    {
        var values = line.Split('\t');
        if (values.Length != columns.Length)
        {
            throw new InvalidDataException(
                T(
                    $"Файлът е прекъснат или повреден: ред {lineNumber} има {values.Length} стойности, а таблица {table} има {columns.Length} колони.",
                    $"The file is truncated or damaged: line {lineNumber} has {values.Length} values, and the table {table} has {columns.Length} columns."
                )
            );
        }

        return columns
            .Zip(values)
            .DistinctBy(cell => cell.First)
            .ToDictionary(
                cell => cell.First,
                cell => cell.Second == @"\N" ? null : Escape().Replace(cell.Second, Unescape)
            );
    }

    private static string Unescape(Match escape) =>
        escape.Groups["bytes"].Success
            ? Encoding.UTF8.GetString([
                .. escape
                    .Groups["bytes"]
                    .Captures.Select(code =>
                        (byte)(
                            code.Value[0] == 'x' ? Convert.ToInt32(code.Value[1..], 16) : Convert.ToInt32(code.Value, 8)
                        )
                    ),
            ])
            : escape.Value[1] switch
            {
                'n' => "\n",
                'r' => "\r",
                't' => "\t",
                'b' => "\b",
                'f' => "\f",
                'v' => "\v",
                var other => other.ToString(),
            };

    [GeneratedRegex(
        """^\s*COPY\s+(?:"?\w+"?\.)?"?(?<table>\w+)"?\s*\((?<columns>[^)]*)\)\s+FROM\s+stdin;\s*$""",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Copy();

    [GeneratedRegex(@"(?:\\(?<bytes>[0-7]{1,3}|x[0-9a-fA-F]{1,2}))+|\\.")]
    private static partial Regex Escape();
}

using System.Text;
using System.Text.RegularExpressions;
using Unpopular.SharedKernel.Original;

namespace Unpopular.Places.Formats;

/// <summary>Reads the <c>COPY</c> blocks of a plain <c>pg_dump</c> as data. Nothing in it is ever executed.</summary>
internal sealed partial class PgDump
{
    private const string EndOfBlock = @"\.";
    private const string NullValue = @"\N";

    // A dump begins with this comment, and ends with the same one and the word "complete".
    private const string Banner = "-- PostgreSQL database dump";

    private readonly Dictionary<string, DumpTable> _tables = [];
    private CopyBlock? _openBlock;
    private int _lineNumber;
    private bool _isUnfinished;
    private bool _hasInserts;

    /// <summary>Gives the tables by their names.</summary>
    /// <exception cref="InvalidDataException">The file is no such dump, or is truncated or damaged.</exception>
    public static Dictionary<string, DumpTable> Read(TextFile file)
    {
        var dump = new PgDump();
        foreach (var line in file.Lines())
            dump.ReadLine(line);

        return dump.Finish();
    }

    private static string? ReadValue(string cell) => cell == NullValue ? null : Escape().Replace(cell, Unescape);

    private static string Unescape(Match escape)
    {
        var bytes = escape.Groups["bytes"];
        if (bytes.Success)
            return Encoding.UTF8.GetString([.. bytes.Captures.Select(code => ReadByte(code.Value))]);

        var letter = escape.Value[1];
        return letter switch
        {
            'n' => "\n",
            'r' => "\r",
            't' => "\t",
            'b' => "\b",
            'f' => "\f",
            'v' => "\v",
            _ => letter.ToString(),
        };
    }

    private static byte ReadByte(string code)
    {
        var isHexadecimal = code.StartsWith('x');
        var number = isHexadecimal ? Convert.ToInt32(code[1..], fromBase: 16) : Convert.ToInt32(code, fromBase: 8);
        return (byte)number;
    }

    private static InvalidDataException HasInserts() =>
        new(
            T(
                "Архивът съдържа INSERT вместо COPY. Направете го отново с pg_dump без --inserts.",
                "The dump holds INSERT statements and not COPY blocks. Make it again with pg_dump, without --inserts."
            )
        );

    [GeneratedRegex(
        """^\s*COPY\s+(?:"?\w+"?\.)?"?(?<table>\w+)"?\s*\((?<columns>[^)]*)\)\s+FROM\s+stdin;\s*$""",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex CopyStatement();

    // This matches a run of octal or hexadecimal bytes, which together may be one letter, or else one escaped sign.
    [GeneratedRegex(@"(?:\\(?<bytes>[0-7]{1,3}|x[0-9a-fA-F]{1,2}))+|\\.")]
    private static partial Regex Escape();

    private void ReadLine(string line)
    {
        _lineNumber++;
        if (_openBlock is null)
            ReadStatement(line);
        else if (line.TrimEnd() == EndOfBlock)
            _openBlock = null;
        else if (line.Length > 0)
            AddRow(_openBlock, line);
    }

    private void ReadStatement(string line)
    {
        var copy = CopyStatement().Match(line);
        if (copy.Success)
            OpenBlock(copy.Groups["table"].Value, copy.Groups["columns"].Value);
        else if (line.StartsWith(Banner, StringComparison.Ordinal))
            _isUnfinished = !line.Contains("complete", StringComparison.Ordinal);
        else if (line.StartsWith("INSERT INTO", StringComparison.Ordinal))
            _hasInserts = true;
    }

    private void OpenBlock(string table, string columnList)
    {
        string[] columns = [.. columnList.Split(',').Select(column => column.Trim(' ', '"'))];
        _tables.TryAdd(table, new DumpTable(columns, Rows: []));
        _openBlock = new CopyBlock(table, columns);
    }

    private void AddRow(CopyBlock block, string line)
    {
        var cells = line.Split('\t');
        if (cells.Length != block.Columns.Length)
            throw WrongWidth(block, cells.Length);

        var values = new Dictionary<string, string?>();
        foreach (var (column, cell) in block.Columns.Zip(cells))
            values.TryAdd(column, ReadValue(cell));

        _tables[block.Table].Rows.Add(new DumpRow(values));
    }

    private Dictionary<string, DumpTable> Finish()
    {
        if (_openBlock is not null || _isUnfinished)
            throw Truncated();
        if (_tables.Count == 0 && _hasInserts)
            throw HasInserts();

        return _tables;
    }

    private InvalidDataException Truncated() =>
        new(
            T(
                $"Файлът е прекъснат: свършва на ред {_lineNumber}, преди края на архива.",
                $"The file is truncated: it ends at line {_lineNumber}, before the end of the dump."
            )
        );

    private InvalidDataException WrongWidth(CopyBlock block, int values) =>
        new(
            T(
                $"Файлът е прекъснат или повреден: ред {_lineNumber} има {values} стойности, "
                    + $"а таблица {block.Table} има {block.Columns.Length} колони.",
                $"The file is truncated or damaged: line {_lineNumber} has {values} values, "
                    + $"and the table {block.Table} has {block.Columns.Length} columns."
            )
        );

    private sealed record CopyBlock(string Table, string[] Columns);
}

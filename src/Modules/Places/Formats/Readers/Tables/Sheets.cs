using System.Globalization;
using System.Text;
using CsvHelper;
using ExcelDataReader;

namespace Unpopular.Places.Formats;

/// <summary>Reads CSV, TSV and xlsx as rows of text.</summary>
internal static class Sheets
{
    private const int LongestRow = 8 * 1024 * 1024;
    private const int MostColumns = 200;
    private const int LongestShownError = 200;

    private static readonly char[] Separators = [',', ';', '\t', '|'];

    /// <summary>Reads CSV or TSV, with whichever separator gives the most convincing header.</summary>
    public static Sheet OfText(TextFile text)
    {
        var start = text.ReadStart();
        var separator = Separators.MaxBy(candidate => BestHeaderScore(start, candidate));
        var rows = TextRows(text.Open, separator, refusesOpenQuotes: true);
        return new Sheet(Name: null, rows.Select(cells => Array.ConvertAll(cells, FormulaGuard.Remove)));
    }

    /// <summary>Leaves out hidden sheets. Each sheet must be read before the next is asked for.</summary>
    public static IEnumerable<Sheet> OfWorkbook(Stream file)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var workbook = Guarded(() => ExcelReaderFactory.CreateOpenXmlReader(file));
        do
        {
            if (workbook.VisibleState is null or "visible")
                yield return new Sheet(workbook.Name, WorkbookRows(workbook));
        } while (Guarded(workbook.NextResult));
    }

    // Open quotes are allowed here, since the start may end within a cell and the separator may be the wrong one.
    private static int BestHeaderScore(string start, char separator)
    {
        var rows = TextRows(() => new StringReader(start), separator, refusesOpenQuotes: false);
        return rows.Take(TableHeader.LastPossibleRow).Max(TableHeader.Score);
    }

    private static IEnumerable<string[]> WorkbookRows(IExcelDataReader sheet)
    {
        while (Guarded(sheet.Read))
            yield return Guarded(() => CurrentRowOf(sheet));
    }

    private static string[] CurrentRowOf(IExcelDataReader sheet) =>
        Cells(sheet.FieldCount, index => TextOf(sheet.GetValue(index)));

    private static IEnumerable<string[]> TextRows(Func<TextReader> open, char separator, bool refusesOpenQuotes)
    {
        using var csv = CsvReader.Create(
            open(),
            new()
            {
                Separator = separator,
                HasHeader = false,
                SkipEmptyLines = false,
                TrimWhitespace = separator != '\t',
                MaxRecordSize = LongestRow,
                OnMalformedRecord = row =>
                {
                    if (refusesOpenQuotes && HasOpenQuote(row.Reason, row.RawRecord))
                        throw OpenQuote(row.RecordNumber);
                },
            }
        );
        while (Guarded(csv.Read))
            yield return Cells(csv.FieldCount, index => csv.GetString(index));
    }

    private static string[] Cells(int count, Func<int, string> cellAt) =>
        [.. Enumerable.Range(0, Math.Min(count, MostColumns)).Select(cellAt)];

    private static string TextOf(object? cell) => Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";

    // A stray quote within a line is text, as in 41°37'15"N. One that is left open would swallow the rows after it.
    private static bool HasOpenQuote(CsvMalformedReason reason, string row)
    {
        if (reason == CsvMalformedReason.UnterminatedQuote)
            return true;

        return reason == CsvMalformedReason.TextAfterClosingQuote && SpansLines(row);
    }

    private static bool SpansLines(string row) => row.AsSpan().Trim().ContainsAny('\n', '\r');

    private static InvalidDataException OpenQuote(long row) =>
        new(T($"Кавичка на ред {row} не е затворена.", $"A quote in row {row} is not closed."));

    // The libraries throw whatever they run into, so nearly any exception means a damaged table.
    private static TValue Guarded<TValue>(Func<TValue> read)
    {
        try
        {
            return read();
        }
        catch (Exception error) when (error is not (OutOfMemoryException or InvalidDataException))
        {
            var problem = T("Таблицата е повредена.", "The table is damaged.");
            var firstLine = error.Message.Split('\n')[0];
            throw new InvalidDataException($"{problem} {UserText.Shorten(firstLine, LongestShownError)}", error);
        }
    }
}

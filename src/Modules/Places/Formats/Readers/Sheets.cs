using System.Globalization;
using System.Text;
using CsvHelper;
using ExcelDataReader;

namespace Unpopular.Places.Formats;

/// <summary>A table's rows as text, blank ones too.</summary>
/// <param name="Name">Null for a text file.</param>
internal sealed record Sheet(string? Name, IEnumerable<string[]> Rows);

internal static class Sheets
{
    private const int LongestRow = 8 << 20;
    private const int MostColumns = 200;

    /// <summary>The separator is the one that makes the best header.</summary>
    public static Sheet OfText(TextFile text)
    {
        var start = text.Start(1 << 16);
        var separator = ",;\t|".MaxBy(candidate =>
            Rows(() => new StringReader(start), candidate, isStrict: false)
                .Take(TablePlaces.MostRowsAboveHeader)
                .Max(TablePlaces.ScoreAsHeader)
        );
        return new(
            null,
            Rows(text.Open, separator, isStrict: true).Select(cells => Array.ConvertAll(cells, CsvText.Unguard))
        );
    }

    public static IEnumerable<Sheet> OfWorkbook(Stream file)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        using var workbook = Guarded(() => ExcelReaderFactory.CreateOpenXmlReader(file));
        do
        {
            if (workbook.VisibleState is null or "visible")
                yield return new(workbook.Name, Rows(workbook));
        } while (Guarded(workbook.NextResult));
    }

    private static IEnumerable<string[]> Rows(IExcelDataReader sheet)
    {
        while (Guarded(sheet.Read))
            yield return Guarded(() =>
                Enumerable
                    .Range(0, Math.Min(sheet.FieldCount, MostColumns))
                    .Select(index => Convert.ToString(sheet.GetValue(index), CultureInfo.InvariantCulture) ?? "")
                    .ToArray()
            );
    }

    private static IEnumerable<string[]> Rows(Func<TextReader> open, char separator, bool isStrict)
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
                // A quote within a line is text, as in 41°37'15"N. One that is left open would swallow the rows after it.
                OnMalformedRecord = bad =>
                {
                    if (
                        isStrict
                        && (
                            bad.Reason == CsvMalformedReason.UnterminatedQuote
                            || (
                                bad.Reason == CsvMalformedReason.TextAfterClosingQuote
                                && bad.RawRecord.Trim().AsSpan().ContainsAny('\n', '\r')
                            )
                        )
                    )
                        throw new InvalidDataException(
                            T(
                                $"Кавичка на ред {bad.RecordNumber} не е затворена.",
                                $"A quote in row {bad.RecordNumber} is not closed."
                            )
                        );
                },
            }
        );
        while (Guarded(csv.Read))
            yield return
            [
                .. Enumerable.Range(0, Math.Min(csv.FieldCount, MostColumns)).Select(index => csv.GetString(index)),
            ];
    }

    // The libraries throw whatever they run into.
    private static TValue Guarded<TValue>(Func<TValue> read)
    {
        try
        {
            return read();
        }
        catch (Exception e) when (e is not (OutOfMemoryException or InvalidDataException))
        {
            throw new InvalidDataException(
                $"{T("Таблицата е повредена.", "The table is damaged.")} {UserText.Shorten(e.Message.Split('\n')[0], 200)}",
                e
            );
        }
    }
}

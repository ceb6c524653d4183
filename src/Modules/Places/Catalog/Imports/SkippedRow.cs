namespace Unpopular.Places.Catalog;

/// <param name="Row">As a spreadsheet shows it. In other files it counts the places from 1.</param>
public sealed record SkippedRow(int Row, string Reason)
{
    internal static SkippedRow Repeated(int row) => new(row, T("Повтаря по-ранен ред.", "Repeats an earlier row."));
}

namespace Unpopular.Places.Formats;

/// <summary>A table's rows as text. Blank rows are among them, so that the numbers match a spreadsheet's.</summary>
/// <param name="Name">Only the sheets of a workbook have one.</param>
internal sealed record Sheet(string? Name, IEnumerable<string[]> Rows);

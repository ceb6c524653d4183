using System.Text.RegularExpressions;

namespace Unpopular.Places.Formats;

/// <summary>
/// A spreadsheet runs a cell that begins with =, +, - or @ as a formula. An export puts an apostrophe before such a
/// sign, and an import takes it off again.
/// </summary>
internal static partial class FormulaGuard
{
    private const string AtStart = "^";
    private const string FormulaAhead = "(?='*[-+=@])";

    // Where Excel's separator is the semicolon, as in Bulgaria, a cell also starts after one or after a line break.
    // A dash and a space there begin an item of a list, and are left alone.
    private const string AtInnerStart = @"(?<=[;\t\n])";
    private const string InnerFormulaAhead = """(?=['" ]*(?:[=@]|[-+]\S))""";

    public static string Add(string cell) => BeforeFormula().Replace(cell, "'");

    public static string Remove(string cell) => cell.Contains('\'') ? AddedApostrophe().Replace(cell, "") : cell;

    [GeneratedRegex($"{AtStart}{FormulaAhead}|{AtInnerStart}{InnerFormulaAhead}")]
    private static partial Regex BeforeFormula();

    [GeneratedRegex($"{AtStart}'{FormulaAhead}|{AtInnerStart}'{InnerFormulaAhead}")]
    private static partial Regex AddedApostrophe();
}

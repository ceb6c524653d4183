using System.Text.RegularExpressions;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Formats;

internal static partial class CsvText
{
    private const string Header =
        "title,description,latitude,longitude,city,category,price,access,danger,isFragile,properties,province,likes,author,url,WKT";

    public static async IAsyncEnumerable<string> Write(IAsyncEnumerable<AuthoredPlace> places, PublicAddress address)
    {
        // The mark tells Excel that this is UTF-8.
        yield return $"\uFEFF{Header}\r\n";
        await foreach (var (place, author) in places)
        {
            var details = place.Details;
            string[] cells =
            [
                Cell(details.Title),
                Cell(details.Description),
                Degrees.Exact(details.Position.Latitude),
                Degrees.Exact(details.Position.Longitude),
                .. PlaceLabels.Of(details).Select(label => Cell(label.Value)),
                Cell(Province.Find(place.Province)?.Name.Bulgarian),
                $"{place.Likes}",
                Cell(author),
                Cell(address.Of(place.Path)),
                $"\"{details.Geometry.AsText()}\"",
            ];
            yield return $"{string.Join(',', cells)}\r\n";
        }
    }

    /// <summary>Takes off the apostrophes that keep text from running as a formula.</summary>
    public static string Unguard(string cell) => cell.Contains('\'') ? Guard().Replace(cell, "") : cell;

    private static string Cell(string? text) =>
        string.IsNullOrEmpty(text)
            ? ""
            : $"\"{Formula().Replace(text, "'").Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    // Where Excel's separator is the semicolon, as in Bulgaria, a cell also starts after one or after a line break.
    [GeneratedRegex("""^(?='*[-+=@])|(?<=[;\t\n])(?=['" ]*(?:[=@]|[-+]\S))""")]
    private static partial Regex Formula();

    [GeneratedRegex("""^'(?='*[-+=@])|(?<=[;\t\n])'(?=['" ]*(?:[=@]|[-+]\S))""")]
    private static partial Regex Guard();
}

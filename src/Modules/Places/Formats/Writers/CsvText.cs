using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Formats;

/// <summary>Writes a row for each place.</summary>
internal static class CsvText
{
    public const string MediaType = "text/csv";

    // This tells Excel that the file is UTF-8.
    private const char ByteOrderMark = '\uFEFF';

    private const string Header =
        "title,description,latitude,longitude,"
        + "city,category,price,access,danger,isFragile,properties,"
        + "province,likes,author,url,WKT,kind";

    public static async IAsyncEnumerable<string> Write(IAsyncEnumerable<AuthoredPlace> places, PublicAddress address)
    {
        yield return $"{ByteOrderMark}{Header}\r\n";
        await foreach (var (place, author) in places)
            yield return Row(place, author, address);
    }

    private static string Row(Place place, string? author, PublicAddress address)
    {
        var details = place.Details;
        string[] cells =
        [
            TextCell(details.Title),
            TextCell(details.Description),
            Degrees.Exact(details.Position.Latitude),
            Degrees.Exact(details.Position.Longitude),
            .. ExtraField.AllOf(details).Select(field => TextCell(field.Value)),
            TextCell(Province.Find(place.Province)?.Name.Bulgarian),
            $"{place.Likes}",
            TextCell(author),
            TextCell(address.Of(place.Path)),
            Quoted(details.Geometry.AsText()),
            TextCell(ExtraField.KindOf(details).Value),
        ];
        return $"{string.Join(',', cells)}\r\n";
    }

    private static string TextCell(string? text) => string.IsNullOrEmpty(text) ? "" : Quoted(FormulaGuard.Add(text));

    private static string Quoted(string text)
    {
        var escaped = text.Replace("\"", "\"\"", StringComparison.Ordinal);
        return $"\"{escaped}\"";
    }
}

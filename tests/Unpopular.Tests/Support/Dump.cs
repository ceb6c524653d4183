namespace Unpopular.Tests.Support;

/// <summary>Writes dumps in the original site's format.</summary>
internal static class Dump
{
    private const string ImageColumns = "place_id url date image_id public_id";

    private const string PlaceColumns =
        "place_id title description visible placelocation category price accessibility date city dangerous views";

    // Each place numbers its photos within a range of its own, so that no two photos share an id.
    private const int PhotoIdsPerPlace = 100;

    public static string Of(params IEnumerable<OldPlace> places)
    {
        var imageTable = Table("images", ImageColumns, places.SelectMany(ImageRows));
        var placeTable = Table("places", PlaceColumns, places.Select(PlaceRow));
        return $"""
            --
            -- PostgreSQL database dump
            --
            SET client_encoding = 'UTF8';

            {imageTable}

            {placeTable}

            --
            -- PostgreSQL database dump complete
            --

            """;
    }

    private static IEnumerable<object?[]> ImageRows(OldPlace place)
    {
        foreach (var (index, url) in place.Photos.Index())
        {
            var photoId = (place.Id * PhotoIdsPerPlace) + index;
            yield return [place.Id, url, place.Date, photoId, null];
        }
    }

    private static object?[] PlaceRow(OldPlace place) =>
        [
            place.Id,
            place.Title,
            place.Description,
            place.IsVisible ? "t" : "f",
            place.Location,
            place.Category,
            place.Price,
            place.Access,
            place.Date,
            place.City,
            place.Danger,
            place.Views,
        ];

    private static string Table(string name, string columns, IEnumerable<object?[]> rows)
    {
        var quotedColumns = string.Join(", ", columns.Split(' ').Select(column => $"\"{column}\""));
        var header = $"""COPY "public"."{name}" ({quotedColumns}) FROM stdin;""";
        var lines = rows.Select(row => string.Join('\t', row.Select(Cell)));
        return string.Join('\n', [header, .. lines, @"\."]);
    }

    /// <summary>Escapes a value as PostgreSQL's COPY does.</summary>
    private static string Cell(object? value)
    {
        if (value is null)
            return @"\N";

        return $"{value}".Replace("\\", @"\\").Replace("\n", @"\n").Replace("\r", @"\r").Replace("\t", @"\t");
    }
}

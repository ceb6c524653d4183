namespace Unpopular.Tests.Support;

/// <summary>A row of the original site's table of places, with its numbered choices.</summary>
internal sealed record OldPlace(int Id, string Title, string Location = "42.7,23.3")
{
    public string? Description { get; init; }

    public string? City { get; init; }

    public int Category { get; init; } = 6;

    public int? Price { get; init; }

    public int? Access { get; init; }

    public int? Danger { get; init; }

    public string Date { get; init; } = "2022-01-25 10:41:36.5+00";

    public int Views { get; init; }

    public bool IsVisible { get; init; } = true;

    public string[] Photos { get; init; } = [];
}

/// <summary>Writes dumps in the original site's format.</summary>
internal static class Dump
{
    public static string Of(params IEnumerable<OldPlace> places) =>
        $"""
            --
            -- PostgreSQL database dump
            --
            SET client_encoding = 'UTF8';

            COPY "public"."images" ("place_id", "url", "date", "image_id", "public_id") FROM stdin;
            {Rows(
                places.SelectMany(place =>
                    place.Photos.Select(
                        (url, i) => new object?[] { place.Id, url, place.Date, (place.Id * 100) + i, null }
                    )
                )
            )}\.

            COPY "public"."places" ("place_id", "title", "description", "visible", "placelocation", "category", "price", "accessibility", "date", "city", "dangerous", "views") FROM stdin;
            {Rows(
                places.Select(p =>
                    new object?[]
                    {
                        p.Id,
                        p.Title,
                        p.Description,
                        p.IsVisible ? "t" : "f",
                        p.Location,
                        p.Category,
                        p.Price,
                        p.Access,
                        p.Date,
                        p.City,
                        p.Danger,
                        p.Views,
                    }
                )
            )}\.

            --
            -- PostgreSQL database dump complete
            --

            """;

    private static string Rows(IEnumerable<object?[]> rows) =>
        string.Concat(rows.Select(row => string.Join('\t', row.Select(Cell)) + "\n"));

    private static string Cell(object? value) =>
        value?.ToString()?.Replace("\\", @"\\").Replace("\n", @"\n").Replace("\r", @"\r").Replace("\t", @"\t") ?? @"\N";
}

using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Catalog;

/// <summary>
/// Real places for a new site to open with. Their names and positions were gathered by the original site's members.
/// </summary>
internal static class StarterPlaces
{
    public static readonly IReadOnlyList<ImportRow> Rows = ReadRows();

    private static List<ImportRow> ReadRows()
    {
        var places = EmbeddedFile.ReadJson<List<PlaceDetails>>(
            typeof(PlacesModule),
            "starter-places.json",
            Json.Options
        );
        var rows = places.Select((details, index) => RowOf(details, number: index + 1));

        // Among equally liked places the feed shows the latest first, so the file's first place goes in last.
        return [.. rows.Reverse()];
    }

    private static ImportRow RowOf(PlaceDetails details, int number) =>
        new(number, $"starter:{PlacePath.Slug(details.Title)}", PlaceSource.Starter, details);
}

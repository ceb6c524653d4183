using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Catalog;

/// <summary>Real places for a new site to open with. Their names and positions were gathered by the original site's members.</summary>
internal static class StarterPlaces
{
    // Among equally liked places the feed shows the latest first, so the file's first place goes in last.
    public static readonly IReadOnlyList<ImportRow> Rows =
    [
        .. EmbeddedFile
            .ReadJson<List<PlaceDetails>>(typeof(PlacesModule), "starter-places.json", Json.Options)
            .Select(
                (details, index) =>
                    new ImportRow(index + 1, $"starter:{PlacePath.Slug(details.Title)}", PlaceSource.Starter, details)
            )
            .Reverse(),
    ];
}

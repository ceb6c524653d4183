using Marten;

namespace Unpopular.Places.Catalog;

/// <summary>Finds the place that a row stands for: the one it became before, or a twin that came another way.</summary>
internal sealed class EarlierImports(
    Dictionary<string, ImportRecord> records,
    Dictionary<long, Place> places,
    HashSet<string> present
)
{
    // Some of the original's positions are the centre of a map view, kilometres from the place.
    private const double SameTitleKm = 5;
    private const double SameSpotKm = 0.005;

    private readonly List<ImportRecord> _unclaimedStarters =
    [
        .. records.Values.Where(record => places.GetValueOrDefault(record.PlaceId)?.Source == PlaceSource.Starter),
    ];

    public static async Task<EarlierImports> LoadAsync(
        IReadOnlyList<ImportRow> rows,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        var isOriginal = rows.Any(row => row.Source == PlaceSource.OriginalSite);
        var records = await session.LoadManyAsync<ImportRecord>(
            cancellation,
            rows.Concat(isOriginal ? StarterPlaces.Rows : []).Select(row => row.Key).Distinct()
        );
        var places = await session.LockPlacesAsync(records.Select(record => record.PlaceId), cancellation);
        var present = isOriginal ? [] : await session.KeysWithTwinsAsync(rows, cancellation);
        return new(records.ToDictionary(record => record.Id), places.ToDictionary(place => place.Id), [.. present]);
    }

    /// <summary>A public place has this very title and position, as after importing our own export.</summary>
    public bool IsPresent(ImportRow row) => present.Contains(row.Key);

    /// <summary>Null for a new row. The place is null when it has been deleted. A starter place is given to one row only.</summary>
    public (ImportRecord Record, Place? Place)? Claim(ImportRow row)
    {
        var record = records.GetValueOrDefault(row.Key)
            ?? (
                row.Source == PlaceSource.OriginalSite
                    ? _unclaimedStarters.Find(starter => AreTwins(places[starter.PlaceId].Details, row.Details))
                    : null
            );
        if (record is null)
            return null;
        _unclaimedStarters.Remove(record);
        return (record, places.GetValueOrDefault(record.PlaceId));
    }

    private static bool AreTwins(PlaceDetails a, PlaceDetails b) =>
        a.Position.DistanceKm(b.Position) switch
        {
            <= SameSpotKm => true,
            <= SameTitleKm => SearchKeys.Stems(a.Title).ToHashSet().SetEquals(SearchKeys.Stems(b.Title)),
            _ => false,
        };
}

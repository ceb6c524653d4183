using Marten;

namespace Unpopular.Places.Catalog;

/// <summary>Finds the place that a row stands for: the one it became before, or a twin that came another way.</summary>
internal sealed class EarlierImports
{
    // Some of the original's positions are the centre of a map view, kilometres from the place.
    private const double SameTitleKm = 5;
    private const double SameSpotKm = 0.005;

    private readonly Dictionary<string, ImportRecord> _recordsByKey;
    private readonly Dictionary<long, Place> _placesById;
    private readonly HashSet<string> _keysWithTwins;
    private readonly List<ImportRecord> _unclaimedStarters;

    private EarlierImports(IReadOnlyList<ImportRecord> records, IReadOnlyList<Place> places, List<string> keysWithTwins)
    {
        _recordsByKey = records.ToDictionary(record => record.Id);
        _placesById = places.ToDictionary(place => place.Id);
        _keysWithTwins = [.. keysWithTwins];
        _unclaimedStarters = [.. records.Where(record => PlaceOf(record)?.Source == PlaceSource.Starter)];
    }

    /// <summary>Also locks the places that the rows may change.</summary>
    public static async Task<EarlierImports> LoadAsync(
        IReadOnlyList<ImportRow> rows,
        IDocumentSession session,
        CancellationToken cancellation
    )
    {
        // The starter places come from the original site, so a row of its dump may be one of them.
        var isOriginal = rows.Any(row => row.Source == PlaceSource.OriginalSite);
        var soughtRows = isOriginal ? rows.Concat(StarterPlaces.Rows) : rows;
        var keys = soughtRows.Select(row => row.Key).Distinct();

        var records = await session.LoadManyAsync<ImportRecord>(cancellation, keys);
        var places = await session.LockPlacesAsync(records.Select(record => record.PlaceId), cancellation);
        var keysWithTwins = isOriginal ? [] : await session.KeysWithTwinsAsync(rows, cancellation);
        return new EarlierImports(records, places, keysWithTwins);
    }

    /// <summary>Tells whether a public place has this very title and position, as when our export comes back.</summary>
    public bool HasPublicTwin(ImportRow row) => _keysWithTwins.Contains(row.Key);

    /// <summary>Gives null for a new row. A starter place is given to one row only.</summary>
    public EarlierImport? Claim(ImportRow row)
    {
        var record = _recordsByKey.GetValueOrDefault(row.Key) ?? FindStarterFor(row);
        if (record is null)
            return null;

        _unclaimedStarters.Remove(record);
        return new EarlierImport(record, PlaceOf(record));
    }

    private static bool AreSamePlace(PlaceDetails one, PlaceDetails other)
    {
        var distanceKm = one.Position.DistanceKm(other.Position);
        return distanceKm <= SameSpotKm
            || (distanceKm <= SameTitleKm && SearchKeys.HaveSameWords(one.Title, other.Title));
    }

    private ImportRecord? FindStarterFor(ImportRow row)
    {
        if (row.Source != PlaceSource.OriginalSite)
            return null;

        return _unclaimedStarters.Find(starter => AreSamePlace(_placesById[starter.PlaceId].Details, row.Details));
    }

    private Place? PlaceOf(ImportRecord record) => _placesById.GetValueOrDefault(record.PlaceId);
}

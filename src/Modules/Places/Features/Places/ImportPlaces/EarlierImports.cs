using Marten;
using Unpopular.Places.Search;

namespace Unpopular.Places.Import;

/// <summary>Finds the place that a row stands for: the one it became before, or its twin among the starter places.</summary>
internal sealed class EarlierImports(Dictionary<string, ImportRecord> records, Dictionary<long, Place> places)
{
    // Some of the original's positions are the centre of a map view, kilometres from the place.
    private const double SameTitleKm = 5;
    private const double SameSpotKm = 0.005;

    private readonly List<ImportRecord> _unclaimedStarters =
        [.. records.Values.Where(record => places.GetValueOrDefault(record.PlaceId)?.Source == PlaceSource.Starter)];

    public static async Task<EarlierImports> LoadAsync(IEnumerable<ImportRow> rows, IDocumentSession session, CancellationToken cancellation)
    {
        var keys = rows.Concat(StarterPlaces.File.Rows).Select(row => row.Key).Distinct();
        var records = await session.LoadManyAsync<ImportRecord>(cancellation, keys);
        var places = await session.LockPlacesAsync(records.Select(record => record.PlaceId), cancellation);
        return new(records.ToDictionary(record => record.Id), places.ToDictionary(place => place.Id));
    }

    /// <summary>Null for a new row. The place is null when it has been deleted. A starter place is given to one row only.</summary>
    public (ImportRecord Record, Place? Place)? Claim(ImportRow row)
    {
        var record = records.GetValueOrDefault(row.Key) ?? _unclaimedStarters.Find(starter => AreTwins(places[starter.PlaceId].Details, row.Details));
        if (record is null) return null;

        _unclaimedStarters.Remove(record);
        return (record, places.GetValueOrDefault(record.PlaceId));
    }

    private static bool AreTwins(PlaceDetails a, PlaceDetails b) => a.Position.DistanceKm(b.Position) switch
    {
        <= SameSpotKm => true,
        <= SameTitleKm => SearchKeys.Stems(a.Title).ToHashSet().SetEquals(SearchKeys.Stems(b.Title)),
        _ => false,
    };
}

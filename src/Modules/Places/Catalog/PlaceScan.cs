using System.Runtime.CompilerServices;
using Marten;
using NetTopologySuite.Geometries;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Catalog;

internal sealed record AuthoredPlace(Place Place, string? Author);

/// <summary>Public places, in the order of their ids.</summary>
/// <param name="Condition">On <c>places.listing</c>.</param>
/// <param name="Refine">Decides on the geometry of each row that the condition lets through.</param>
internal sealed record PlaceScan(Sql Condition, Func<Geometry, bool>? Refine = null)
{
    public long AfterId { get; init; }
}

/// <summary>Reads any number of places in constant memory, and holds no connection while its reader is slow.</summary>
internal sealed class PlaceScanner(IQuerySession session)
{
    private const int MostIds = 10_000;
    private const int MostPlaces = 250;
    private const int MostWeight = 2_000_000;

    public async IAsyncEnumerable<AuthoredPlace> ReadAsync(
        PlaceScan scan,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        await foreach (var ids in BatchesAsync(scan, cancellation))
        {
            var places = await session.LoadPublicPlacesAsync(ids, cancellation);
            var nameOf = await session.NamesAsync(places.Select(place => place.OwnerId), cancellation);
            foreach (
                var place in places.Where(place =>
                    place.Details.Shape is null || scan.Refine?.Invoke(place.Details.Geometry) != false
                )
            )
                yield return new(place, nameOf(place.OwnerId));
        }
    }

    private async IAsyncEnumerable<List<long>> BatchesAsync(
        PlaceScan scan,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var (ids, weight) = (new List<long>(), 0);
        await foreach (var row in CandidatesAsync(scan, cancellation))
        {
            if (row.Point is not null && scan.Refine?.Invoke(row.Point) == false)
                continue;
            ids.Add(row.Id);
            if ((weight += row.Weight) < MostWeight && ids.Count < MostPlaces)
                continue;
            yield return ids;
            (ids, weight) = ([], 0);
        }

        yield return ids;
    }

    // The planner cannot tell how many rows a box or a word has. Few are found by their index and sorted. Many are
    // met by walking the ids, so that no batch has to find them all again: "is true" keeps the condition off its index.
    private async IAsyncEnumerable<Candidate> CandidatesAsync(
        PlaceScan scan,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var found = await FindAsync($"{scan.Condition} and id + 0 > {scan.AfterId} limit {MostIds}");
        if (found.Count < MostIds)
        {
            foreach (var row in found.OrderBy(row => row.Id))
                yield return row;
            yield break;
        }

        for (
            var after = scan.AfterId;
            (
                found = await FindAsync(
                    $"({scan.Condition}) is true and id > {after} order by id limit {MostPlaces * 4}"
                )
            ).Count > 0;
            after = found[^1].Id
        )
        {
            foreach (var row in found)
                yield return row;
        }

        Task<List<Candidate>> FindAsync(Sql rest) =>
            session.RowsAsync(
                $"select id, weight, extent is null, lon_lat[0], lon_lat[1] from places.listing where {rest}",
                row => new Candidate(
                    row.GetInt64(0),
                    row.GetInt32(1),
                    row.GetBoolean(2) && scan.Refine is not null ? new(row.GetDouble(3), row.GetDouble(4)) : null
                ),
                cancellation
            );
    }

    private sealed record Candidate(long Id, int Weight, Point? Point);
}

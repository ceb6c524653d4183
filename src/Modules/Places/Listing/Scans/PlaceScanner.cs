using System.Runtime.CompilerServices;
using Marten;
using NetTopologySuite.Geometries;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>
/// Reads any number of whole places, in the order of their ids and in constant memory. It holds no connection while
/// its reader is slow.
/// </summary>
internal sealed class PlaceScanner(IQuerySession session)
{
    private const int MostSortedIds = 10_000;
    private const int IdsPerStep = 1_000;
    private const int MostPlacesInBatch = 250;
    private const int MostWeightInBatch = 2_000_000;

    public async IAsyncEnumerable<AuthoredPlace> ReadAsync(
        PlaceScan scan,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        await foreach (var ids in BatchesAsync(scan, cancellation))
        {
            var places = await session.LoadPublicPlacesAsync(ids, cancellation);
            var nameOf = await session.NamesAsync(places.Select(place => place.OwnerId), cancellation);
            foreach (var place in places.Where(place => HasFittingShape(place, scan)))
                yield return new AuthoredPlace(place, nameOf(place.OwnerId));
        }
    }

    // A point is checked before its place is loaded, and a shape only afterwards, since the listing holds none.
    private static bool HasFittingPoint(Candidate row, PlaceScan scan) =>
        scan.Refine is null || row.HasShape || scan.Refine(new Point(row.Longitude, row.Latitude));

    private static bool HasFittingShape(Place place, PlaceScan scan) =>
        scan.Refine is null || place.Details.Shape is null || scan.Refine(place.Details.Geometry);

    private async IAsyncEnumerable<List<long>> BatchesAsync(
        PlaceScan scan,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var ids = new List<long>();
        var weight = 0;
        await foreach (var row in CandidatesAsync(scan, cancellation))
        {
            if (!HasFittingPoint(row, scan))
                continue;

            ids.Add(row.Id);
            weight += row.Weight;
            if (weight < MostWeightInBatch && ids.Count < MostPlacesInBatch)
                continue;

            yield return ids;
            ids = [];
            weight = 0;
        }

        yield return ids;
    }

    // The planner cannot tell how many rows a box or a word has. Few are found by their index and sorted here. Many
    // are met by walking the ids, so that no step has to find them all again.
    private async IAsyncEnumerable<Candidate> CandidatesAsync(
        PlaceScan scan,
        [EnumeratorCancellation] CancellationToken cancellation
    )
    {
        var few = await FindByConditionAsync(scan, cancellation);
        if (few.Count < MostSortedIds)
        {
            foreach (var row in few.OrderBy(row => row.Id))
                yield return row;
            yield break;
        }

        var step = await WalkAfterAsync(scan, scan.AfterId, cancellation);
        while (step.Count > 0)
        {
            foreach (var row in step)
                yield return row;
            step = await WalkAfterAsync(scan, step[^1].Id, cancellation);
        }
    }

    // Adding 0 keeps the planner off the index of ids.
    private Task<List<Candidate>> FindByConditionAsync(PlaceScan scan, CancellationToken cancellation) =>
        SelectAsync($"{scan.Condition} and id + 0 > {scan.AfterId} limit {MostSortedIds}", cancellation);

    private Task<List<Candidate>> WalkAfterAsync(PlaceScan scan, long afterId, CancellationToken cancellation)
    {
        var condition = Matches.WithoutIndex(scan.Condition);
        return SelectAsync($"{condition} and id > {afterId} order by id limit {IdsPerStep}", cancellation);
    }

    private Task<List<Candidate>> SelectAsync(Sql whereAndLimit, CancellationToken cancellation) =>
        session.RowsAsync(
            $"select id, weight, extent is not null, lon_lat[0], lon_lat[1] from places.listing where {whereAndLimit}",
            row => new Candidate(
                row.GetInt64(0),
                row.GetInt32(1),
                row.GetBoolean(2),
                row.GetDouble(3),
                row.GetDouble(4)
            ),
            cancellation
        );

    private sealed record Candidate(long Id, int Weight, bool HasShape, double Longitude, double Latitude);
}

using Marten;

namespace Unpopular.Places.Shared;

/// <summary>Tells which parts of a search have emptied it, by trying it without each.</summary>
internal sealed class WaysOut(IQuerySession session, FilterReader filters)
{
    // Each try is a count, and an address can hold any number of filters.
    private const int MostTried = 8;

    /// <summary>The one that keeps closest to the search, and so finds the fewest, comes first.</summary>
    public async Task<List<WayOut>> OfAsync(FilterQuery query, PlaceSearch? search, CancellationToken cancellation)
    {
        var ways = new List<WayOut>();
        foreach (var part in ActiveFilter.PartsOf(query, search).Take(MostTried))
        {
            var filter = await filters.ReadAsync(part.Without.ToReader(), cancellation);
            if (filter.IsRefused || part.Without.IsEmpty)
                continue;

            var count = await session.CountPlacesAsync(filter.Value, cancellation);
            if (count.Total > 0)
                ways.Add(new WayOut(part.Label, part.Without.ToString(), count.Total, count.IsCapped));
        }

        return [.. ways.OrderBy(way => way.Total)];
    }
}

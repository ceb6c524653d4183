using Marten;
using Unpopular.Places.FilterPlaces;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.BrowseFeed;

internal static class ListPlacesHandler
{
    public static async Task<PlaceList> Handle(ListPlaces query, IQuerySession session, CancellationToken cancellation)
    {
        var matches = await Matches.OfAsync(query.Filter, session, cancellation);
        var (total, isCapped) = await matches.CountAsync(session, cancellation);

        // One more than fits shows whether there is a next page.
        var found = total == 0 ? [] : await FindAsync(query, matches, isCapped, query.Limit + 1, session, cancellation);
        var places = await session.LoadPublicPlacesAsync([.. found.Take(query.Limit).Select(row => row.Id)], cancellation);
        return new(
            [.. places.Select(place => ListedPlace.From(query.Filter.Near, place))],
            total,
            isCapped,
            found.Count > query.Limit ? (found[query.Limit - 1] with { Seen = (query.After?.Seen ?? 0) + query.Limit }).ToString() : null,
            matches.Search?.IsCorrected ?? false);
    }

    /// <summary>Reads tier after tier until it has enough, so that relevance never has to score every match.</summary>
    private static async Task<List<Cursor>> FindAsync(
        ListPlaces query, Matches matches, bool areMany, int count, IQuerySession session, CancellationToken cancellation)
    {
        var ordering = Ordering.Of(query);
        var tiers = query.Sort == Sort.Relevance ? matches.Search!.Tiers() : [$"true"];

        // The planner cannot tell how rare a word is, and may walk a sort's whole index looking for it.
        // "offset 0" makes it find the matches first, which is right whenever they are few.
        Sql fence = matches.Search is not null && !areMany ? (Sql)$"offset 0" : $"";

        var found = new List<Cursor>();
        for (var tier = query.After?.Tier ?? 0; tier < tiers.Count && found.Count < count; tier++)
        {
            Sql source = $"(select * from places.listing where {matches.Condition} and {tiers[tier]} {fence}) matches";
            found.AddRange(await session.RowsAsync(
                ordering.Select(source, tier == query.After?.Tier ? query.After : null, count - found.Count),
                row => new Cursor(query.Sort, tier, ordering.ReadKey(row), row.GetInt64(1)),
                cancellation));
        }

        return found;
    }
}

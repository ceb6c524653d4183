using Marten;
using Unpopular.Places.FilterPlaces;
using Unpopular.Places.Search;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.BrowseFeed;

/// <summary>
/// The planner cannot tell how many places a word, a box or a mix of labels has. So each list learns that first. Few
/// matches are found by the filter's index and sorted, and many are met by walking the sort's index.
/// </summary>
internal sealed class ListPlacesHandler(IQuerySession session, RecentAnswers recent)
{
    // Finding and sorting a row costs about as much as passing so many entries of an index.
    private const int RowCost = 5;

    public async Task<PlaceList> HandleAsync(ListPlaces query, CancellationToken cancellation)
    {
        var (total, found, isCorrected) = query.Filter.IsOnlyFacets
            ? await ByFacetsAsync(query, cancellation)
            : await ByMatchesAsync(query, cancellation);
        var places = await session.LoadPublicPlacesAsync(
            [.. found.Take(query.Limit).Select(row => row.Id)],
            cancellation
        );
        return new(
            [.. places.Select(place => ListedPlace.From(query.Filter.Near, place))],
            Math.Min(total, Matches.MostCounted),
            total > Matches.MostCounted,
            // One more than fits shows whether there is a next page.
            found.Count > query.Limit
                ? (found[query.Limit - 1] with { Seen = (query.After?.Seen ?? 0) + query.Limit }).ToString()
                : null,
            isCorrected
        );
    }

    private async Task<Found> ByFacetsAsync(ListPlaces query, CancellationToken cancellation)
    {
        var (mask, value) = Facet.Wanted(query.Filter);
        var (matching, all) = await CountFacetsAsync(mask, value, cancellation);
        var total = matching.Sum(facet => facet.Places);
        if (total == 0)
            return new(0, []);

        Sql rows =
            mask == 0 ? (Sql)$"places.listing"
            : (long)total * total * RowCost < (long)all * query.Limit
                ? (Sql)
                    $"(select * from places.listing where facet = any({matching.Select(facet => facet.Facet).ToArray()}) offset 0) few"
            : $"(select * from places.listing where facet & {mask} = {value}) many";
        return new(total, await WalkAsync(query, rows, tier: 0, query.Limit + 1, cancellation));
    }

    private async Task<(List<(int Facet, int Places)> Matching, int All)> CountFacetsAsync(
        int mask,
        int value,
        CancellationToken cancellation
    )
    {
        // All of them are worth loading only when other requests will use them too.
        var counts =
            mask == 0
                ? await recent.GetAsync("total", () => LoadAsync($"facet = {Listing.AllFacets}"))
                : await recent.GetAsync("facets", () =>
                    LoadAsync(
                        recent.AreAllowed ? (Sql)$"true" : $"facet & {mask} = {value} or facet = {Listing.AllFacets}"
                    )
                );
        return (
            counts.FindAll(count => (count.Facet & mask) == value && (mask == 0 || count.Facet != Listing.AllFacets)),
            counts.Find(count => count.Facet == Listing.AllFacets).Places
        );

        Task<List<(int Facet, int Places)>> LoadAsync(Sql condition) =>
            session.RowsAsync(
                $"select facet, places from places.facets where places > 0 and ({condition})",
                row => (row.GetInt32(0), row.GetInt32(1)),
                cancellation
            );
    }

    private async Task<Found> ByMatchesAsync(ListPlaces query, CancellationToken cancellation)
    {
        var matches = Matches.AsTyped(query.Filter);
        var found = await IsCrowdedAsync(matches, cancellation)
            ? new(Matches.MostCounted + 1, [])
            : await AmongFewAsync(query, matches, cancellation);
        if (
            found.Total == 0
            && matches.Search is not null
            && await Matches.OfAsync(query.Filter, session, cancellation) is { Search.IsCorrected: true } corrected
        )
            found = await AmongFewAsync(query, matches = corrected, cancellation);
        return found with
        {
            Rows = found.Total > Matches.MostCounted ? await AmongManyAsync(query, matches, cancellation) : found.Rows,
            IsCorrected = matches.Search?.IsCorrected ?? false,
        };
    }

    private async Task<bool> IsCrowdedAsync(Matches matches, CancellationToken cancellation) =>
        matches.Search?.Terms is [var term]
        && matches.Filter with { Text = null } is { IsOnlyCategories: true, Categories: [] }
        && (
            await recent.GetAsync("crowded", () => CrowdedKeys.LoadAsync(session, Matches.MostCounted, cancellation))
        ).Overlaps(term.Stems);

    /// <summary>Counts and sorts in one reading. The rows are right only when the count stays under its cap.</summary>
    private async Task<Found> AmongFewAsync(ListPlaces query, Matches matches, CancellationToken cancellation)
    {
        var ordering = Ordering.Of(query);
        var tiers = TiersOf(query, matches);
        // The last tier is tried first, as most matches are in it.
        Sql tier = tiers
            .Index()
            .Skip(1)
            .Aggregate((Sql)$"0", (rest, one) => $"case when {one.Item} then {one.Index} else {rest} end");
        Sql remaining = query.After is { } after
            ? (Sql)$"tier > {after.Tier} or tier = {after.Tier} and {ordering.Beyond($"key", after)}"
            : $"true";
        var rows = await session.RowsAsync(
            $"""
            with found as materialized (select {ordering.Key} as key, id, {tier} as tier from places.listing where {matches.Condition} limit {Matches.MostCounted
                + 1})
            select page.*, total from (select count(*)::int as total from found) counted left join lateral (
                select * from found where total <= {Matches.MostCounted} and ({remaining}) order by tier, {ordering.Order} limit {query.Limit
                + 1}) page on true
            order by tier, {ordering.Order}
            """,
            row =>
                (
                    Total: row.GetInt32(3),
                    Cursor: row.IsDBNull(1)
                        ? null
                        : new Cursor(query.Sort, row.GetInt32(2), ordering.ReadKey(row), row.GetInt64(1))
                ),
            cancellation
        );
        return new(rows[0].Total, [.. rows.Select(row => row.Cursor).OfType<Cursor>()]);
    }

    /// <summary>Reads tier after tier until it has enough, so that relevance never has to score every match.</summary>
    private async Task<List<Cursor>> AmongManyAsync(ListPlaces query, Matches matches, CancellationToken cancellation)
    {
        var (tiers, found) = (TiersOf(query, matches), new List<Cursor>());
        for (var tier = query.After?.Tier ?? 0; tier < tiers.Count && found.Count <= query.Limit; tier++)
        {
            // The best tier implies the search. Told both, the planner would expect few rows, and sort thousands.
            var rest = tier == 0 && tiers.Count > 1 ? matches with { Search = null } : matches;
            Sql rows =
                $"(select * from places.listing where {rest.WhileWalking(byDistance: query.Sort == Sort.Nearest)} and {tiers[tier]}) many";
            found.AddRange(await WalkAsync(query, rows, tier, query.Limit + 1 - found.Count, cancellation));
        }

        return found;
    }

    private static List<Sql> TiersOf(ListPlaces query, Matches matches) =>
        query.Sort == Sort.Relevance && matches.Search!.Tiers() is [_, ..] tiers ? tiers : [$"true"];

    private Task<List<Cursor>> WalkAsync(
        ListPlaces query,
        Sql rows,
        int tier,
        int count,
        CancellationToken cancellation
    )
    {
        var ordering = Ordering.Of(query);
        return session.RowsAsync(
            ordering.Select(rows, tier == query.After?.Tier ? query.After : null, count),
            row => new Cursor(query.Sort, tier, ordering.ReadKey(row), row.GetInt64(1)),
            cancellation
        );
    }

    private sealed record Found(int Total, List<Cursor> Rows, bool IsCorrected = false);
}

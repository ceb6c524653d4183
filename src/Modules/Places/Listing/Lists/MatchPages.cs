using System.Data.Common;
using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>Finds a page for any filter, and counts its matches on the way.</summary>
internal sealed class MatchPages(IQuerySession session, RecentAnswers recent)
{
    private const int MostOfKindToSort = 1_000;

    public async Task<FoundRows> FindAsync(ListPlaces query, CancellationToken cancellation)
    {
        // Most searches find something as they are, which spares them the check for typos.
        if (query.Filter.Search?.Origin is null)
        {
            var found = await FindAsGivenAsync(query, cancellation);
            if (found.Total > 0 || query.Filter.Search is null)
                return found;
        }

        var settled = await query.Filter.SettleAsync(session, cancellation);
        return await FindAsGivenAsync(query with { Filter = settled }, cancellation);
    }

    private static Tiers TiersOf(ListPlaces query) =>
        query is { Sort: Sort.Relevance, Filter.Search: { } search } ? search.Tiers() : Tiers.One;

    private static Sql AfterCursor(Cursor? after, Ordering ordering)
    {
        if (after is null)
            return $"true";
        return $"tier > {after.Tier} or tier = {after.Tier} and {ordering.Beyond($"key", after)}";
    }

    private async Task<FoundRows> FindAsGivenAsync(ListPlaces query, CancellationToken cancellation)
    {
        var found = await FindRowsAsync(query, cancellation);
        return found with { Search = query.Filter.Search };
    }

    private async Task<FoundRows> FindRowsAsync(ListPlaces query, CancellationToken cancellation)
    {
        if (await IsCrowdedAsync(query.Filter, cancellation))
            return await WalkManyAsync(query, cancellation);

        if (await KindCount.TryAsync(query.Filter, session, cancellation) is > MostOfKindToSort and var total)
        {
            var walked = await WalkManyAsync(query, cancellation);
            return walked with { Total = total };
        }

        var sorted = await SortFewAsync(query, cancellation);
        return sorted.Total > CappedCount.Most ? await WalkManyAsync(query, cancellation) : sorted;
    }

    /// <summary>Tells whether the search is one word that is certain to have more matches than are counted.</summary>
    private async Task<bool> IsCrowdedAsync(PlaceFilter filter, CancellationToken cancellation)
    {
        if (filter.Search?.AsTyped.Terms is not [var term] || !filter.IsOnlyText)
            return false;

        var crowded = await recent.GetAsync("crowded", () =>
            CrowdedKeys.LoadAsync(session, moreThan: CappedCount.Most, cancellation)
        );
        return crowded.Overlaps(term.Stems);
    }

    /// <summary>Counts and sorts in one reading. It gives no rows when the count passes its cap.</summary>
    private async Task<FoundRows> SortFewAsync(ListPlaces query, CancellationToken cancellation)
    {
        var ordering = new Ordering(query);
        var tiers = TiersOf(query);
        var tier = tiers.Number(looksUpTitles: query.Filter.IsOnlyText);
        var counted = new Matches(query.Filter).UpToCap(
            $"{ordering.Key} as key, id, {tier} as tier",
            $"{ordering.Key}, id, {tiers.InTitle.Count}"
        );
        var rows = await session.RowsAsync(
            $"""
            with found as materialized ({counted})
            select page.*, total
            from (select count(*)::int as total from found) counted
            left join lateral (
                select * from found
                where total <= {CappedCount.Most} and ({AfterCursor(query.After, ordering)})
                order by tier, {ordering.Order}
                limit {query.RowsToRead}) page on true
            order by tier, {ordering.Order}
            """,
            row => (Cursor: ReadCursor(row), Total: row.GetInt32(3)),
            cancellation
        );
        return new(rows[0].Total, [.. rows.Select(row => row.Cursor).OfType<Cursor>()]);

        // An empty page still has one row, which holds only the total.
        Cursor? ReadCursor(DbDataReader row) => row.IsDBNull(1) ? null : ordering.ReadCursor(row, row.GetInt32(2));
    }

    /// <summary>Reads tier after tier until it has enough, so that relevance never has to score every match.</summary>
    private async Task<FoundRows> WalkManyAsync(ListPlaces query, CancellationToken cancellation)
    {
        var ordering = new Ordering(query);
        var tiers = TiersOf(query);
        var rows = new List<Cursor>();
        for (var tier = query.After?.Tier ?? 0; tier < tiers.Count && rows.Count < query.RowsToRead; tier++)
        {
            // Most tiers imply the search. Told both, the planner would expect few rows, and sort thousands.
            var filter = tier < tiers.ImplyingMatch ? query.Filter with { Search = null } : query.Filter;
            var condition = new Matches(filter).WhileWalking(ordering.IsByDistance);
            Sql source = $"(select * from places.listing where {condition} and {tiers.Only(tier)}) many";

            var missing = query.RowsToRead - rows.Count;
            rows.AddRange(await ordering.WalkAsync(session, source, tier, missing, cancellation));
        }

        return new(CappedCount.RowsToRead, rows);
    }
}

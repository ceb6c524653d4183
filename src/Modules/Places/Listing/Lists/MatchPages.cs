using System.Data.Common;
using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>Finds a page for any filter, and counts its matches on the way.</summary>
internal sealed class MatchPages(IQuerySession session, RecentAnswers recent)
{
    public async Task<FoundRows> FindAsync(ListPlaces query, CancellationToken cancellation)
    {
        var asTyped = Matches.AsTyped(query.Filter);
        if (await IsCrowdedAsync(asTyped, cancellation))
            return await WalkManyAsync(query, asTyped, cancellation);

        var found = await FindMatchingAsync(query, asTyped, cancellation);
        if (found.Total > 0 || asTyped.Search is null)
            return found;

        var corrected = await Matches.OfAsync(query.Filter, session, cancellation);
        if (corrected.Search is not { IsCorrected: true })
            return found;

        var similar = await FindMatchingAsync(query, corrected, cancellation);
        return similar with { IsCorrected = true };
    }

    /// <summary>The conditions that split the matches by relevance, best first. Other sorts have one tier.</summary>
    private static List<Sql> TiersOf(ListPlaces query, Matches matches)
    {
        if (query.Sort == Sort.Relevance && matches.Search is { Terms.Count: > 0 } search)
            return search.Tiers();
        return [$"true"];
    }

    // The last tier is tried first, since most matches are in it.
    private static Sql NumberOfTier(List<Sql> tiers)
    {
        Sql number = $"0";
        for (var tier = 1; tier < tiers.Count; tier++)
            number = $"case when {tiers[tier]} then {tier} else {number} end";
        return number;
    }

    private static Sql AfterCursor(Cursor? after, Ordering ordering)
    {
        if (after is null)
            return $"true";
        return $"tier > {after.Tier} or tier = {after.Tier} and {ordering.Beyond($"key", after)}";
    }

    /// <summary>Tells whether the search is one word that is certain to have more matches than are counted.</summary>
    private async Task<bool> IsCrowdedAsync(Matches matches, CancellationToken cancellation)
    {
        if (matches.Search?.Terms is not [var term] || !matches.Filter.IsOnlyText)
            return false;

        var crowded = await recent.GetAsync("crowded", () =>
            CrowdedKeys.LoadAsync(session, moreThan: CappedCount.Most, cancellation)
        );
        return crowded.Overlaps(term.Stems);
    }

    private async Task<FoundRows> FindMatchingAsync(ListPlaces query, Matches matches, CancellationToken cancellation)
    {
        var found = await SortFewAsync(query, matches, cancellation);
        return found.Total > CappedCount.Most ? await WalkManyAsync(query, matches, cancellation) : found;
    }

    /// <summary>Counts and sorts in one reading. It gives no rows when the count passes its cap.</summary>
    private async Task<FoundRows> SortFewAsync(ListPlaces query, Matches matches, CancellationToken cancellation)
    {
        var ordering = new Ordering(query);
        var tier = NumberOfTier(TiersOf(query, matches));
        var rows = await session.RowsAsync(
            $"""
            with found as materialized (
                select {ordering.Key} as key, id, {tier} as tier from places.listing
                where {matches.Condition}
                limit {CappedCount.RowsToRead})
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
    private async Task<FoundRows> WalkManyAsync(ListPlaces query, Matches matches, CancellationToken cancellation)
    {
        var ordering = new Ordering(query);
        var tiers = TiersOf(query, matches);
        var rows = new List<Cursor>();
        for (var tier = query.After?.Tier ?? 0; tier < tiers.Count && rows.Count < query.RowsToRead; tier++)
        {
            // The best tier implies the search. Told both, the planner would expect few rows, and sort thousands.
            var impliesSearch = tier == 0 && tiers.Count > 1;
            var rest = impliesSearch ? matches with { Search = null } : matches;
            var condition = rest.WhileWalking(byDistance: query.Sort == Sort.Nearest);

            Sql source = $"(select * from places.listing where {condition} and {tiers[tier]}) many";
            var missing = query.RowsToRead - rows.Count;
            rows.AddRange(await ordering.WalkAsync(session, source, tier, missing, cancellation));
        }

        return new(CappedCount.RowsToRead, rows);
    }
}

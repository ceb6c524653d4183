using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>
/// Gives a page of places. The planner cannot tell how many places a word, a box or a mix of labels has, so each list
/// learns that first. Few matches are found by the filter's index and sorted, and many are met by walking the sort's.
/// </summary>
internal sealed class PlaceLister(IQuerySession session, RecentAnswers recent)
{
    public async Task<PlaceList<PlaceCard>> ListCardsAsync(ListPlaces query, CancellationToken cancellation)
    {
        var page = await ListIdsAsync(query, cancellation);
        var cards = await session.LoadCardsAsync(page.Items, cancellation);
        var measured = cards.ConvertAll(card => card.SeenFrom(query.Filter.Near ?? page.Search?.Origin));
        return new(measured, page.Total, page.TotalIsCapped, page.Next, page.Search);
    }

    public async Task<PlaceList<long>> ListIdsAsync(ListPlaces query, CancellationToken cancellation)
    {
        var found = await new FacetPages(session, recent).FindAsync(query, cancellation);
        found ??= await new MatchPages(session, recent).FindAsync(query, cancellation);

        List<long> ids = [.. found.Rows.Take(query.Limit).Select(row => row.Id)];
        var count = CappedCount.Of(found.Total);
        return new(ids, count.Total, count.IsCapped, NextCursor(query, found.Rows), found.Search);
    }

    private static string? NextCursor(ListPlaces query, List<Cursor> rows)
    {
        if (rows.Count <= query.Limit)
            return null;

        var lastShown = rows[query.Limit - 1];
        var seenBefore = query.After?.Seen ?? 0;
        var next = lastShown with { Seen = seenBefore + query.Limit };
        return next.ToString();
    }
}

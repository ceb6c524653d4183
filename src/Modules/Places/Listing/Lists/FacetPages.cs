using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>Finds a page for a filter of labels and province alone, whose total is in <c>places.facets</c>.</summary>
internal sealed class FacetPages(IQuerySession session, RecentAnswers recent)
{
    // Finding and sorting a row costs about as much as passing this many entries of an index.
    private const int RowCost = 5;

    /// <summary>Gives null when the facets cannot answer: for any other filter, and while they follow other rules.</summary>
    public async Task<FoundRows?> FindAsync(ListPlaces query, CancellationToken cancellation)
    {
        if (!query.Filter.IsOnlyFacets)
            return null;

        var test = Facet.TestFor(query.Filter);
        var counts = await LoadCountsAsync(test, cancellation);
        if (counts.Count == 0)
            return null;

        var allPlaces = counts.Find(count => count.Facet == Facet.AllPlaces).Places;
        var matching = counts.FindAll(count => count.Facet != Facet.AllPlaces && test.Passes(count.Facet));

        var total = test.PassesAll ? allPlaces : matching.Sum(count => count.Places);
        if (total == 0)
            return new(Total: 0, Rows: []);

        var source = SourceFor(test, matching, IsSortingCheaper(total, allPlaces, query.Limit));
        var rows = await new Ordering(query).WalkAsync(session, source, tier: 0, query.RowsToRead, cancellation);
        return new(total, rows);
    }

    // Sorting costs matches * RowCost, and a walk passes pageSize * allPlaces / matches entries. Both sides are
    // multiplied by the matches here.
    private static bool IsSortingCheaper(long matches, long allPlaces, int pageSize) =>
        matches * matches * RowCost < allPlaces * pageSize;

    private static Sql SourceFor(FacetTest test, List<FacetCount> matching, bool isSortingCheaper)
    {
        if (test.PassesAll)
            return $"places.listing";
        if (!isSortingCheaper)
            return $"(select * from places.listing where facet & {test.Mask} = {test.Value}) many";

        // "offset 0" makes the planner find these rows first, and sort them afterwards.
        int[] facets = [.. matching.Select(count => count.Facet)];
        return $"(select * from places.listing where facet = any({facets}) offset 0) few";
    }

    private async Task<List<FacetCount>> LoadCountsAsync(FacetTest test, CancellationToken cancellation)
    {
        Sql totalRow = $"facet = {Facet.AllPlaces}";
        if (test.PassesAll)
            return await recent.GetAsync("total", () => SelectCountsAsync(totalRow, cancellation));

        // All the counts are worth loading only when other requests will use them too.
        if (recent.AreAllowed)
            return await recent.GetAsync("facets", () => SelectCountsAsync($"true", cancellation));
        return await SelectCountsAsync($"facet & {test.Mask} = {test.Value} or {totalRow}", cancellation);
    }

    private Task<List<FacetCount>> SelectCountsAsync(Sql condition, CancellationToken cancellation) =>
        session.RowsAsync(
            $"select facet, places from places.facets where {Derivation.IsApplied} and places > 0 and ({condition})",
            row => new FacetCount(row.GetInt32(0), row.GetInt32(1)),
            cancellation
        );

    private readonly record struct FacetCount(int Facet, int Places);
}

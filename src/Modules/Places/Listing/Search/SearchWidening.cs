using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

/// <summary>Lets "near" reach further, but only while nothing is there.</summary>
internal static class SearchWidening
{
    private static readonly double[] WiderRadiiKm = [50, 100, 200];

    public static async Task<PlaceSearch> WidenAsync(
        PlaceSearch search,
        PlaceFilter filter,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        if (search.Origin is null)
            return search;

        // Searching a circle in vain takes long, and learning that no place answers at all does not.
        var otherFilters = new Matches(filter with { Search = null }).Condition;
        var anywhere = search with { RadiusKm = null };
        var isAnsweredAnywhere = search.Question.Kinds.Count == 0 || await AnyAsync(anywhere.Answers);
        if (isAnsweredAnywhere && await AnyAsync(search.Answers))
            return search;

        // A title that has all the words is what was meant, and then nothing far away is wanted.
        if (await AnyAsync(search.AsTyped.AllInTitle.LastOrDefault() ?? $"false"))
            return search;
        if (!isAnsweredAnywhere)
            return anywhere;

        foreach (var radiusKm in WiderRadiiKm.Where(km => km > search.Question.RadiusKm))
        {
            var wider = search with { RadiusKm = radiusKm };
            if (await AnyAsync(wider.Answers))
                return wider;
        }

        return anywhere;

        Task<bool> AnyAsync(Sql condition) => session.AnyPlaceAsync(Sql.All([condition, otherFilters]), cancellation);
    }
}

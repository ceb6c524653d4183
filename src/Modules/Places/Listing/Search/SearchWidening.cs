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

        // A title that has all the words is what was meant, and then nothing far away is wanted.
        var otherFilters = new Matches(filter with { Search = null }).Condition;
        var isTitle = search.AsTyped.AllInTitle.LastOrDefault() ?? $"false";
        var askedKm = search.Question.RadiusKm;
        foreach (var radiusKm in WiderRadiiKm.Where(km => km > askedKm).Prepend(askedKm))
        {
            var tried = search with { RadiusKm = radiusKm };
            if (await AnyAsync(tried.Answers) || await AnyAsync(isTitle))
                return tried;
        }

        return search with
        {
            RadiusKm = null,
        };

        Task<bool> AnyAsync(Sql condition) => session.AnyPlaceAsync(Sql.All([condition, otherFilters]), cancellation);
    }
}

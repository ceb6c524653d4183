using Marten;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.Listing;

internal static class TownNames
{
    /// <summary>Gives the towns that have places and begin like the text, in either script.</summary>
    public static Task<List<string>> TownsBeginningWithAsync(
        this IQuerySession session,
        string text,
        int most,
        CancellationToken cancellation
    )
    {
        var typed = SearchKeys.OfCity(text);

        // It hops through the index from one town to the next, and never reads all the places of a town.
        return session.ColumnAsync<string>(
            $"""
            with recursive towns as (
                (select city_key, city from places.listing where city_key >= {typed} order by city_key limit 1)
                union all
                select next.* from towns, lateral (
                    select city_key, city from places.listing
                    where city_key > towns.city_key
                    order by city_key
                    limit 1) next)
            select city from (table towns limit {most}) first where starts_with(city_key, {typed})
            """,
            cancellation
        );
    }
}

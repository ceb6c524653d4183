using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.Places.Search;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Places.FilterPlaces;

/// <summary>The towns that have places and begin like what is typed in the town filter.</summary>
[AllowAnonymous]
internal sealed class SuggestTownsModel(IQuerySession session) : PageModel
{
    private const int MostSuggestions = 40;

    public IEnumerable<string> Towns { get; private set; } = [];

    public async Task OnGetAsync(CancellationToken cancellation)
    {
        var typed = SearchKeys.OfCity(new QueryReader(Request.Query).Text("city") ?? "");
        // Hops through the index from one town to the next, and never reads all the places of a town.
        Towns = await session.ColumnAsync<string>(
            $"""
            with recursive towns as (
                (select city_key, city from places.listing where city_key >= {typed} order by city_key limit 1)
                union all
                select next.* from towns, lateral (
                    select city_key, city from places.listing where city_key > towns.city_key order by city_key limit 1) next)
            select city from (table towns limit {MostSuggestions}) first where starts_with(city_key, {typed})
            """,
            cancellation
        );
    }
}

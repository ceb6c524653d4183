using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.Places.BrowseFeed;
using Unpopular.Places.FilterPlaces;

namespace Unpopular.Places.ExploreMap;

/// <summary>What opens at a marker: the card of each place in its box, which is several when they share a spot.</summary>
[AllowAnonymous]
internal sealed class MarkerCardsModel(ListPlacesHandler lists, FilterReader filters) : PageModel
{
    private const int MostCards = 5;

    public PlaceList Places { get; private set; } = null!;

    public FilterQuery Query => FilterQuery.Of(Request);

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var query = await filters.ReadAsync(Query.ToReader(), ListPlaces.Read, cancellation);
        if (query.IsRefused)
            return BadRequest();

        Places = await lists.HandleAsync(query.Value with { Limit = MostCards }, cancellation);
        return Places.Items.Count > 0 ? Page() : NotFound();
    }
}

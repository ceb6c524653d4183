using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.Places.Shared;

namespace Unpopular.Places.Browse.ExploreMap;

/// <summary>What opens at a marker: the card of each place in its box, which is several when they share a spot.</summary>
[AllowAnonymous]
internal sealed class MarkerCardsModel(PlaceLister lists, FilterReader filters) : PageModel
{
    private const int MostCards = 5;

    public PlaceList<PlaceCard> Places { get; private set; } = null!;

    public FilterQuery Query => FilterQuery.Of(Request);

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var query = await filters.ReadAsync(Query.ToReader(), ListPlaces.Read, cancellation);
        if (query.IsRefused)
            return BadRequest();

        Places = await lists.ListCardsAsync(query.Value with { Limit = MostCards }, cancellation);
        return Places.Items.Count > 0 ? Page() : NotFound();
    }
}

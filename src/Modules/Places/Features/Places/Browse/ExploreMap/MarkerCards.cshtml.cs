using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.Places.Shared;

namespace Unpopular.Places.Browse.ExploreMap;

/// <summary>Fills the popup of a marker with the card of each place in its box. Several may share a spot.</summary>
[AllowAnonymous]
internal sealed class MarkerCardsModel(PlaceLister lister, FilterReader filters) : PageModel
{
    private const int MostCards = 5;

    public IEnumerable<CardView> Cards { get; private set; } = [];

    public bool HasMore { get; private set; }

    public FilterQuery Query => FilterQuery.Of(Request);

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var asked = await filters.ReadAsync(Query.ToReader(), ListPlaces.Read, cancellation);
        if (asked.IsRefused)
            return BadRequest();

        var places = await lister.ListCardsAsync(asked.Value with { Limit = MostCards }, cancellation);
        if (places.Items.Count == 0)
            return NotFound();

        Cards = CardView.Of(places.Items).Select(card => card with { IsInFirstScreen = true, IsOnMap = true });
        HasMore = places.Next is not null;
        return Page();
    }
}

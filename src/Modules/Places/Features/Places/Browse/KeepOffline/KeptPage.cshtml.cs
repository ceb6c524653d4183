using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Places.Browse.KeepOffline;

/// <summary>Shows a whole collection on one page, which is what a browser keeps of it.</summary>
[AllowAnonymous]
internal sealed class KeptModel(
    IQuerySession session,
    PlaceScanner scanner,
    FilterReader filters,
    SiteSettings site,
    TimeProvider clock
) : PageModel
{
    private const int MostPlaces = 500;

    public string Title { get; private set; } = "";

    public IReadOnlyList<KeptPlace> Places { get; private set; } = [];

    public string KeptAt => site.DateAndTime(clock.GetUtcNow());

    public MapView Map => MapView.Showing(Places.Select(place => place.Marker)) with { HasTiles = false };

    public async Task<IActionResult> OnGetAsync([FromRoute] string name, CancellationToken cancellation)
    {
        // PostgreSQL refuses a text with this character.
        if (name.Contains('\0'))
            return NotFound();

        var collection = await filters.FindCollectionAsync(name, cancellation);
        if (collection.PlaceIds is not { } ids)
            return NotFound();

        Title = collection.Title;
        Places = await ReadPlacesAsync([.. ids.Take(MostPlaces)], cancellation);
        return Page();
    }

    // Shapes can be large, so the places come a batch at a time, and only a small record of each is held.
    private async Task<List<KeptPlace>> ReadPlacesAsync(List<long> ids, CancellationToken cancellation)
    {
        var scan = await PlaceScan.OfAsync(new PlaceFilter { Ids = ids }, session, cancellation);
        var places = new List<KeptPlace>();
        await foreach (var found in scanner.ReadAsync(scan, cancellation))
            places.Add(KeptPlace.Of(found.Place));

        return places.InOrderOf(ids, place => place.Id);
    }
}

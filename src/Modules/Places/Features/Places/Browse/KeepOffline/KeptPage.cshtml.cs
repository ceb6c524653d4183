using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.Places.Shared;
using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Places.Browse.KeepOffline;

/// <summary>A whole collection on one page, which is what a browser keeps of it.</summary>
[AllowAnonymous]
internal sealed class KeptModel(IQuerySession session, FilterReader filters) : PageModel
{
    private const int MostPlaces = 500;

    public string Title { get; private set; } = "";

    public IReadOnlyList<Place> Places { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync([FromRoute] string name, CancellationToken cancellation)
    {
        if (name.Contains('\0') || await filters.FindAsync(name, cancellation) is not { PlaceIds: { } ids } found)
            return NotFound();
        (Title, Places) = (found.Title, await session.LoadPublicPlacesAsync([.. ids.Take(MostPlaces)], cancellation));
        return Page();
    }
}

public sealed class KeepOfflineButton : ViewComponent
{
    public IViewComponentResult Invoke(string model)
    {
        // The script must be able to fetch the covers that are kept there.
        HttpContext.Features.Set(new OutsideFetches(CloudinaryLinks.Origin));
        return View("/Features/Places/Browse/KeepOffline/_KeepOffline.cshtml", model);
    }
}

using Marten;
using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;

namespace Unpopular.Places.Browse.ViewPlace;

[AllowAnonymous]
internal sealed class PlacePageModel(IQuerySession session, ViewCounter views, Caller caller) : PageModel
{
    private const int NearbyCount = 4;

    public Place Place { get; private set; } = null!;

    public string? Author { get; private set; }

    public IReadOnlyList<PlaceCard> Nearby { get; private set; } = [];

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var result = await session.FollowPlaceAsync(id, caller.Member, cancellation);
        if (result.IsRefused)
            return NotFound();

        Place = result.Value.AsShown();
        if (Request.Path.Value != Place.Path)
            return LocalRedirectPermanent(Place.Path + Request.QueryString);

        views.Count(Place.Id, caller);
        Author = await session.NameOfAsync(Place.OwnerId, cancellation);
        Nearby = await session.NearestToAsync(Place, NearbyCount, cancellation);
        return Page();
    }
}

using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;

namespace Unpopular.Places.Browse.ListOwnPlaces;

/// <summary>Shows a member's newest places on their profile.</summary>
public sealed class ProfilePlaces : ViewComponent
{
    private const int MostShown = 12;

    public async Task<IViewComponentResult> InvokeAsync(Member model)
    {
        // A view component must be public, so its constructor cannot take an internal service.
        var lister = HttpContext.RequestServices.GetRequiredService<PlaceLister>();
        var query = new ListPlaces(new PlaceFilter { OwnerId = model.Id }, Sort.Newest, MostShown);
        var places = await lister.ListCardsAsync(query, HttpContext.RequestAborted);
        return View("/Features/Places/Browse/ListOwnPlaces/_ProfilePlaces.cshtml", new MemberPlaces(model, places));
    }
}

using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;

namespace Unpopular.Places.Browse.ListOwnPlaces;

/// <summary>Shows the provinces that a member has visited, on their profile.</summary>
public sealed class ProfileProvinces : ViewComponent
{
    public async Task<IViewComponentResult> InvokeAsync(Member model)
    {
        // Where someone has been is theirs alone to see.
        var isOwnProfile = Member.Of(UserClaimsPrincipal)?.Id == model.Id;
        if (!isOwnProfile)
            return Content("");

        // A view component must be public, so its constructor cannot take an internal service.
        var handler = HttpContext.RequestServices.GetRequiredService<VisitedProvincesHandler>();
        var provinces = await handler.HandleAsync(HttpContext.RequestAborted);
        return View("/Features/Places/Browse/ListOwnPlaces/_ProfileProvinces.cshtml", provinces);
    }
}

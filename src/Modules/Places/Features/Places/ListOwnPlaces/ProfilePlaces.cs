using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Places.BrowseFeed;

namespace Unpopular.Places.ListOwnPlaces;

public sealed class ProfilePlaces : ViewComponent
{
    private const int Shown = 12;

    public async Task<IViewComponentResult> InvokeAsync(Member model) =>
        View(
            "/Features/Places/ListOwnPlaces/_ProfilePlaces.cshtml",
            (
                model,
                await HttpContext
                    .RequestServices.GetRequiredService<ListPlacesHandler>()
                    .HandleAsync(new(new() { OwnerId = model.Id }, Sort.Newest, Shown), HttpContext.RequestAborted)
            )
        );
}

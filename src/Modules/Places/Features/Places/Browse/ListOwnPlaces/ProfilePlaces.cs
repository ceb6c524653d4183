using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;

namespace Unpopular.Places.Browse.ListOwnPlaces;

public sealed class ProfilePlaces : ViewComponent
{
    private const int Shown = 12;

    public async Task<IViewComponentResult> InvokeAsync(Member model) =>
        View(
            "/Features/Places/Browse/ListOwnPlaces/_ProfilePlaces.cshtml",
            (
                model,
                await HttpContext
                    .RequestServices.GetRequiredService<PlaceLister>()
                    .ListCardsAsync(new(new() { OwnerId = model.Id }, Sort.Newest, Shown), HttpContext.RequestAborted)
            )
        );
}

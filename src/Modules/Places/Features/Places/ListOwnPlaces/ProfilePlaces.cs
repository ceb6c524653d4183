using Marten;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Places.BrowseFeed;

namespace Unpopular.Places.ListOwnPlaces;

public sealed class ProfilePlaces(IQuerySession session) : ViewComponent
{
    private const int Shown = 12;

    public async Task<IViewComponentResult> InvokeAsync(Member model) => View(
        "/Features/Places/ListOwnPlaces/_ProfilePlaces.cshtml",
        (model, await ListPlacesHandler.Handle(new(new() { OwnerId = model.Id }, Sort.Newest, Shown), session, HttpContext.RequestAborted)));
}

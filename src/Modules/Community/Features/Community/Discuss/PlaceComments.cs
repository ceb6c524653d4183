using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;

namespace Unpopular.Community.Discuss;

/// <summary>Shows the comments on a place's page.</summary>
public sealed class PlaceComments : ViewComponent
{
    public async Task<IViewComponentResult> InvokeAsync(PlaceSummary model)
    {
        var handler = HttpContext.RequestServices.GetRequiredService<ShowDiscussionHandler>();
        var parameters = new QueryReader(Request.Query);
        var focusId = DiscussionLinks.CommentIn(Request);

        var discussion = await handler.HandleAsync(model, parameters, focusId, HttpContext.RequestAborted);
        return View("/Features/Community/Discuss/_Discussion.cshtml", discussion);
    }
}

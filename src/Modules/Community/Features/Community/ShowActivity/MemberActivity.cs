using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;

namespace Unpopular.Community.ShowActivity;

/// <summary>Shows a member's figures on their profile and on their card.</summary>
public sealed class MemberActivity : ViewComponent
{
    public async Task<IViewComponentResult> InvokeAsync(Member model)
    {
        var handler = HttpContext.RequestServices.GetRequiredService<ActivityHandler>();
        var activity = await handler.HandleAsync(model, HttpContext.RequestAborted);
        return View("/Features/Community/ShowActivity/_Activity.cshtml", activity);
    }
}

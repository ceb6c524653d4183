using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;

namespace Unpopular.Moderation.SeeOverview;

/// <summary>Shows the site's totals on the page about it.</summary>
public sealed class PublicTotals : ViewComponent
{
    public async Task<IViewComponentResult> InvokeAsync()
    {
        var handler = HttpContext.RequestServices.GetRequiredService<OverviewHandler>();
        var figures = await handler.CountAsync(HttpContext.RequestAborted);
        return View("/Features/Moderation/SeeOverview/_Totals.cshtml", figures);
    }
}

using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;
using Unpopular.Moderation.Contracts;

namespace Unpopular.Places.Contribute.DeletePlace;

/// <summary>Shows what others have added to a place. For any other target it shows nothing.</summary>
public sealed class WhatOthersAdded : ViewComponent
{
    public async Task<IViewComponentResult> InvokeAsync(Target model)
    {
        if (model.Type != TargetType.Place)
            return Content("");

        var handler = HttpContext.RequestServices.GetRequiredService<CountAdditionsHandler>();
        var additions = await handler.HandleAsync(model.Id, HttpContext.RequestAborted);
        if (additions.IsRefused)
            return Content("");

        return View("/Features/Places/Contribute/DeletePlace/_WhatOthersAdded.cshtml", additions.Value);
    }
}

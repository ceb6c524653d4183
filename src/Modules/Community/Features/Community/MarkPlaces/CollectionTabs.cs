using Microsoft.AspNetCore.Mvc;
using Unpopular.Community.Marks;

namespace Unpopular.Community.MarkPlaces;

/// <summary>Switches between the liked, saved and visited places. Above a named list it shows nothing.</summary>
public sealed class CollectionTabs : ViewComponent
{
    public IViewComponentResult Invoke(string model)
    {
        if (WireName.Parse<MarkKind>(model) is not { } kind)
            return Content("");

        return View("/Features/Community/MarkPlaces/_CollectionTabs.cshtml", kind);
    }
}

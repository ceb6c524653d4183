using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;

namespace Unpopular.Community.ReadVerses;

public sealed class VerseBetweenCards : ViewComponent
{
    /// <param name="model">It is the number of cards that the feed has shown so far.</param>
    public IViewComponentResult Invoke(int model)
    {
        var verses = HttpContext.RequestServices.GetRequiredService<Verses>();
        if (verses.After(model) is not { } verse)
            return Content("");

        return View("/Features/Community/ReadVerses/_Verse.cshtml", verse);
    }
}

using Microsoft.AspNetCore.Mvc;

namespace Unpopular.Community.MarkPlaces;

/// <summary>Shows the buttons of the marks on a place's own page.</summary>
public sealed class PageMarks : ViewComponent
{
    public async Task<IViewComponentResult> InvokeAsync(PlaceSummary model)
    {
        var alone = new CardModel(model, Alongside: [], ReturnPath: model.Path);
        var buttons = await MarkButtons.LoadAsync(HttpContext, alone, isOnPage: true);
        return View(MarkButtons.View, buttons);
    }
}

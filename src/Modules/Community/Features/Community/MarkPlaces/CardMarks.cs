using Microsoft.AspNetCore.Mvc;

namespace Unpopular.Community.MarkPlaces;

/// <summary>Shows the buttons of the marks on a place's card.</summary>
public sealed class CardMarks : ViewComponent
{
    public async Task<IViewComponentResult> InvokeAsync(CardModel model)
    {
        var buttons = await MarkButtons.LoadAsync(HttpContext, model, isOnPage: false);
        return View(MarkButtons.View, buttons);
    }
}

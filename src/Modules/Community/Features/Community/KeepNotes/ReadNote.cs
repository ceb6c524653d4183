using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;

namespace Unpopular.Community.KeepNotes;

/// <summary>Shows one's note, without the editor, in a place that is kept offline.</summary>
public sealed class ReadNote : ViewComponent
{
    public async Task<IViewComponentResult> InvokeAsync(CardModel model)
    {
        var notes = HttpContext.RequestServices.GetRequiredService<OwnNotes>();
        var note = await notes.OfAsync(model, HttpContext.RequestAborted);
        if (note is null)
            return Content("");

        return View("/Features/Community/KeepNotes/_ReadNote.cshtml", note.Html);
    }
}

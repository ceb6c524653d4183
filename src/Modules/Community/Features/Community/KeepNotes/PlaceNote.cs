using Microsoft.AspNetCore.Mvc;
using Microsoft.Extensions.DependencyInjection;

namespace Unpopular.Community.KeepNotes;

/// <summary>Shows the note's editor on a place's page, or a link to it for someone who cannot write yet.</summary>
public sealed class PlaceNote : ViewComponent
{
    public async Task<IViewComponentResult> InvokeAsync(PlaceSummary model)
    {
        if (Member.Of(UserClaimsPrincipal) is not { IsVerified: true })
            return View("/Features/Community/KeepNotes/_NoteLink.cshtml", model);

        var handler = HttpContext.RequestServices.GetRequiredService<KeepNotesHandler>();
        var note = await handler.GetAsync(NotedPlace.Of(model), HttpContext.RequestAborted);
        var editor = new NoteEditor(note, IsOpen: note.Text.Length > 0, Version: $"{note.Version}");
        return View("/Features/Community/KeepNotes/_NoteEditor.cshtml", editor);
    }
}

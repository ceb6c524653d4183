using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Mvc.RazorPages;
using Unpopular.Community.Integration;
using Unpopular.Community.Notes;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Community.KeepNotes;

/// <summary>Takes the note from the editor's script, or from the textarea, whose refusals it shows.</summary>
[Authorize(OpenTo.Verified)]
internal sealed class NoteModel(KeepNotesHandler handler, PublicPlaces others) : FormPage
{
    public PlaceSummary Place { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation) =>
        ShowOrError(await others.FindAsync(id, cancellation), place => Place = place);

    public async Task<IActionResult> OnPostAsync(
        [FromRoute] string id,
        string? text,
        int? version,
        CancellationToken cancellation
    )
    {
        if (await OnGetAsync(id, cancellation) is not PageResult and var missing)
            return missing;
        // Text that was left alone keeps its formatting.
        var stored = await handler.GetAsync(Place, cancellation);
        var saved = await handler.SaveAsync(
            Place,
            new(UserText.Tidy(text) == stored.Text ? stored.Html : NoteMarkup.FromText(text ?? ""), version),
            cancellation
        );
        return Finish(saved, T("Бележката е запазена.", "The note is saved."), Place.Path);
    }

    public async Task<IActionResult> OnPostEditorAsync(
        [FromRoute] string id,
        NoteInput input,
        CancellationToken cancellation
    )
    {
        var saved = await (await others.FindAsync(id, cancellation)).ThenAsync(place =>
            handler.SaveAsync(place, input, cancellation)
        );
        return saved.IsRefused
            ? (saved.Refusal with { Message = saved.Refusal.Cause }).ToErrorPage()
            : Content($"{saved.Value.Version}");
    }
}

public sealed class PlaceNote : ViewComponent
{
    public IViewComponentResult Invoke(PlaceSummary model) =>
        View("/Features/Community/KeepNotes/_NoteEditor.cshtml", model);
}

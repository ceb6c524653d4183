using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Community.Notes;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Community.KeepNotes;

/// <summary>Takes a note from the editor's script, or from the plain form, whose refusals it shows.</summary>
[Authorize(OpenTo.Verified)]
internal sealed class NoteModel(KeepNotesHandler handler) : FormPage
{
    public NotedPlace Place { get; private set; } = null!;

    public NoteEditor Editor { get; private set; } = null!;

    public static string PathOf(long placeId) => $"{NotesModel.Path}/{placeId}";

    public async Task<IActionResult> OnGetAsync([FromRoute] string id, CancellationToken cancellation)
    {
        var place = await handler.FindPlaceAsync(id, cancellation);
        if (place.IsRefused)
            return place.Refusal.ToErrorPage();

        await LoadAsync(place.Value, cancellation);
        return Page();
    }

    public async Task<IActionResult> OnPostAsync(
        [FromRoute] string id,
        string? text,
        int? version,
        CancellationToken cancellation
    )
    {
        var place = await handler.FindPlaceAsync(id, cancellation);
        if (place.IsRefused)
            return place.Refusal.ToErrorPage();

        // Text that was left alone keeps its formatting.
        var stored = await handler.GetAsync(place.Value, cancellation);
        var html = UserText.Tidy(text) == stored.Text ? stored.Html : NoteMarkup.FromText(text ?? "");

        var saved = await handler.SaveAsync(place.Value, new NoteInput(html, version), cancellation);
        if (saved.IsRefused)
            return await ShowRefusedAsync(place.Value, saved.Refusal, cancellation);

        var next = place.Value.IsDeleted ? NotesModel.Path : place.Value.Path;
        return Finish(saved, T("Бележката е запазена.", "The note is saved."), next);
    }

    /// <summary>Answers the editor's script with the note's new version, or with the cause of a refusal.</summary>
    public async Task<IActionResult> OnPostEditorAsync(
        [FromRoute] string id,
        NoteInput input,
        CancellationToken cancellation
    )
    {
        var saved = await handler.SaveAsync(id, input, cancellation);
        if (!saved.IsRefused)
            return Content($"{saved.Value.Version}");

        var withoutFieldName = saved.Refusal with { Message = saved.Refusal.Cause };
        return withoutFieldName.ToErrorPage();
    }

    private async Task<IActionResult> ShowRefusedAsync(
        NotedPlace place,
        Refusal refusal,
        CancellationToken cancellation
    )
    {
        await LoadAsync(place, cancellation);

        // Only a conflict, which the writer is told of, may move the form on to the stored version.
        if (refusal.Status == StatusCodes.Status400BadRequest && Request.HasFormContentType)
            Editor = Editor with { Version = Request.Form["version"].ToString() };

        return Refused(refusal);
    }

    private async Task LoadAsync(NotedPlace place, CancellationToken cancellation)
    {
        var note = await handler.GetAsync(place, cancellation);
        Place = place;
        Editor = new NoteEditor(note, IsOpen: true, Version: $"{note.Version}");
    }
}

using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Community.KeepNotes;

[Authorize(OpenTo.SignedIn)]
internal sealed class NotesModel(KeepNotesHandler handler) : FormPage
{
    public const string Path = "/account/notes";

    public NoteList Notes { get; private set; } = null!;

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation) =>
        ShowOrError(await handler.ListAsync(new(Request.Query), cancellation), notes => Notes = notes);

    public async Task<IActionResult> OnGetDownloadAsync(CancellationToken cancellation) =>
        (await handler.DownloadAsync(cancellation)).ToHttp().ToAction();
}

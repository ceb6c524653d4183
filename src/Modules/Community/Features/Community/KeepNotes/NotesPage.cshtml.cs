using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Community.KeepNotes;

[Authorize(OpenTo.SignedIn)]
internal sealed class NotesModel(FindNotesHandler handler) : FormPage
{
    public const string Path = "/account/notes";

    public NoteList Notes { get; private set; } = null!;

    public string Search => Request.Query["q"].ToString();

    public async Task<IActionResult> OnGetAsync(CancellationToken cancellation)
    {
        var found = await handler.ListAsync(new QueryReader(Request.Query), cancellation);
        return ShowOrError(found, notes => Notes = notes);
    }

    public async Task<IActionResult> OnGetDownloadAsync(CancellationToken cancellation)
    {
        var file = await handler.DownloadAsync(cancellation);
        return file.ToHttp().ToAction();
    }
}

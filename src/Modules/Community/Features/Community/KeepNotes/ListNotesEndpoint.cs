using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.KeepNotes;

internal sealed class ListNotesEndpoint(FindNotesHandler handler) : ApiEndpoint<NoteList>(Declared)
{
    private static readonly ApiParameter Search = new(
        "q",
        new("Думи от бележката или от името на мястото.", "Words from the note or the place's title.")
    );

    private static readonly ApiDoc Doc = new(
        new Phrase("Изброява и търси бележките ви.", "Lists and searches your notes."),
        Search,
        Paging.Cursor
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/notes", OpenTo.SignedIn, Doc);

    protected override Task<Result<NoteList>> RunAsync(CancellationToken cancellation) =>
        handler.ListAsync(Parameters, cancellation);
}

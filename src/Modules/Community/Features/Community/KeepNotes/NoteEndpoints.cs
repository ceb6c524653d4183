using FastEndpoints;
using Unpopular.Community.Integration;
using Unpopular.Community.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.KeepNotes;

internal sealed class GetNoteEndpoint(KeepNotesHandler handler, PublicPlaces others)
    : ApiEndpoint<NoteJson>(
        new(
            Http.GET,
            "/places/{id}/note",
            OpenTo.SignedIn,
            new(new("Дава личната ви бележка за мястото.", "Gives your private note on the place."), PlaceParameter.Id)
        )
        {
            Refuses = [404],
        }
    )
{
    protected override async Task<Result<NoteJson>> RunAsync(CancellationToken cancellation) =>
        await (await others.FindAsync(Segment("id"), cancellation)).ThenAsync<NoteJson>(async place =>
            await handler.GetAsync(place, cancellation) is { Text.Length: > 0 } note
                ? note
                : Refusal.NotFound(T("Нямате бележка за това място.", "You have no note on this place."))
        );
}

internal sealed class SaveNoteEndpoint(KeepNotesHandler handler, PublicPlaces others)
    : ApiEndpoint<NoteInput, NoteJson>(
        new(
            Http.PUT,
            "/places/{id}/note",
            OpenTo.Verified,
            new(
                new(
                    "Запазва бележката, изчистена до просто форматиране.",
                    "Saves the note, cleaned down to simple formatting."
                ),
                PlaceParameter.Id
            )
        )
        {
            Refuses = [404, 409],
        }
    )
{
    protected override async Task<Result<NoteJson>> RunAsync(NoteInput request, CancellationToken cancellation) =>
        await (await others.FindAsync(Segment("id"), cancellation)).ThenAsync(place =>
            handler.SaveAsync(place, request, cancellation)
        );
}

internal sealed class DeleteNoteEndpoint(KeepNotesHandler handler)
    : ApiEndpoint<Done>(
        new(
            Http.DELETE,
            "/places/{id}/note",
            OpenTo.Verified,
            new(new("Изтрива бележката.", "Deletes the note."), PlaceParameter.Id)
        )
        {
            Refuses = [404],
        }
    )
{
    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        handler.DeleteAsync(Segment("id"), cancellation);
}

internal sealed class ListNotesEndpoint(KeepNotesHandler handler)
    : ApiEndpoint<NoteList>(
        new(
            Http.GET,
            "/notes",
            OpenTo.SignedIn,
            new(
                new("Изброява и търси бележките ви.", "Lists and searches your notes."),
                new(
                    "q",
                    new("Думи от бележката или от името на мястото.", "Words from the note or the place's title.")
                ),
                Paging.Cursor
            )
        )
    )
{
    protected override Task<Result<NoteList>> RunAsync(CancellationToken cancellation) =>
        handler.ListAsync(Parameters, cancellation);
}

internal sealed class DownloadNotesEndpoint(KeepNotesHandler handler)
    : ApiEndpoint<Download>(
        new(
            Http.GET,
            "/notes/download",
            OpenTo.SignedIn,
            new(new("Дава всичките ви бележки в един HTML файл.", "Gives all your notes as one HTML file."))
        )
    )
{
    protected override async Task<Result<Download>> RunAsync(CancellationToken cancellation) =>
        await handler.DownloadAsync(cancellation);
}

using FastEndpoints;
using Unpopular.Community.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.KeepNotes;

internal sealed class SaveNoteEndpoint(KeepNotesHandler handler) : ApiEndpoint<NoteInput, NoteJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Запазва бележката, изчистена до просто форматиране.",
            "Saves the note, cleaned down to simple formatting."
        ),
        PlaceParameter.Id
    );

    private static readonly ApiRoute Declared = new(Http.PUT, "/places/{id}/note", OpenTo.Verified, Doc)
    {
        Refuses = [404, 409],
    };

    protected override Task<Result<NoteJson>> RunAsync(NoteInput request, CancellationToken cancellation) =>
        handler.SaveAsync(Segment("id"), request, cancellation);
}

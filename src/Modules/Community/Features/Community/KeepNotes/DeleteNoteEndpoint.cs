using FastEndpoints;
using Unpopular.Community.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.KeepNotes;

internal sealed class DeleteNoteEndpoint(KeepNotesHandler handler) : ApiEndpoint<Done>(Declared)
{
    private static readonly ApiDoc Doc = new(new Phrase("Изтрива бележката.", "Deletes the note."), PlaceParameter.Id);

    private static readonly ApiRoute Declared = new(Http.DELETE, "/places/{id}/note", OpenTo.Verified, Doc)
    {
        Refuses = [404],
    };

    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        handler.DeleteAsync(Segment("id"), cancellation);
}

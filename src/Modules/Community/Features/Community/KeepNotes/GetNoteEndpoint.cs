using FastEndpoints;
using Unpopular.Community.Shared;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.KeepNotes;

internal sealed class GetNoteEndpoint(KeepNotesHandler handler) : ApiEndpoint<NoteJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Дава личната ви бележка за мястото.", "Gives your private note on the place."),
        PlaceParameter.Id
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/places/{id}/note", OpenTo.SignedIn, Doc)
    {
        Refuses = [404],
    };

    protected override async Task<Result<NoteJson>> RunAsync(CancellationToken cancellation)
    {
        var place = await handler.FindPlaceAsync(Segment("id"), cancellation);
        if (place.IsRefused)
            return place.Refusal;

        var note = await handler.GetAsync(place.Value, cancellation);
        if (note.Text.Length == 0)
            return Refusal.NotFound(T("Нямате бележка за това място.", "You have no note on this place."));

        return note;
    }
}

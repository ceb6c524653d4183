using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Places.Administer;

internal sealed class MergePlacesEndpoint(MergePlacesHandler handler) : ApiEndpoint<Merger, Done>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Слива дубликат в друго място, което получава снимките, коментарите и харесванията му.",
            "Merges a duplicate into another place, which gets its photos, comments and likes."
        )
    );

    private static readonly ApiRoute Declared = new(Http.POST, "/admin/places/merge", OpenTo.Moderators, Doc)
    {
        Refuses = [409],
    };

    protected override Task<Result<Done>> RunAsync(Merger request, CancellationToken cancellation) =>
        handler.HandleAsync(request, cancellation);
}

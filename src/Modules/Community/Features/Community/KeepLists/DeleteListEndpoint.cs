using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.KeepLists;

internal sealed class DeleteListEndpoint(KeepListsHandler handler) : ApiEndpoint<Done>(Declared)
{
    private static readonly ApiDoc Doc = new(new Phrase("Изтрива списък.", "Deletes a list."), ListParameters.Id);

    private static readonly ApiRoute Declared = new(Http.DELETE, "/lists/{id}", OpenTo.Verified, Doc)
    {
        Refuses = [404],
    };

    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) =>
        handler.DeleteAsync(Segment("id"), cancellation);
}

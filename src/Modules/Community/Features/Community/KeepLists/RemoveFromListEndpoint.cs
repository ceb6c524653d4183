using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.KeepLists;

internal sealed class RemoveFromListEndpoint(KeepListsHandler handler, ViewListsHandler view)
    : ApiEndpoint<ListJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Маха място от списък.", "Takes a place off a list."),
        ListParameters.Id,
        ListParameters.PlaceId
    );

    private static readonly ApiRoute Declared = new(Http.DELETE, "/lists/{id}/places/{placeId}", OpenTo.Verified, Doc)
    {
        Refuses = [404],
    };

    protected override async Task<Result<ListJson>> RunAsync(CancellationToken cancellation)
    {
        var changed = await handler.RemoveAsync(Segment("id"), Segment("placeId"), cancellation);
        return await view.DescribeAsync(changed, cancellation);
    }
}

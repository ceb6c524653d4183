using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.KeepLists;

internal sealed class ChangeListEndpoint(KeepListsHandler handler, ViewListsHandler view)
    : ApiEndpoint<ListInput, ListJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Преименува или споделя списък.", "Renames or shares a list."),
        ListParameters.Id
    );

    private static readonly ApiRoute Declared = new(Http.PUT, "/lists/{id}", OpenTo.Verified, Doc) { Refuses = [404] };

    protected override async Task<Result<ListJson>> RunAsync(ListInput request, CancellationToken cancellation)
    {
        var changed = await handler.ChangeAsync(Segment("id"), request, cancellation);
        return await view.DescribeAsync(changed, cancellation);
    }
}

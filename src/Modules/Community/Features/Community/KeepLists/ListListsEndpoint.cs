using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.KeepLists;

internal sealed class ListListsEndpoint(ViewListsHandler view) : ApiEndpoint<ListOfLists>(Declared)
{
    private static readonly ApiDoc Doc = new(new Phrase("Изброява списъците ви.", "Gives your lists."));

    private static readonly ApiRoute Declared = new(Http.GET, "/lists", OpenTo.SignedIn, Doc);

    protected override async Task<Result<ListOfLists>> RunAsync(CancellationToken cancellation) =>
        await view.DescribeOwnAsync(cancellation);
}

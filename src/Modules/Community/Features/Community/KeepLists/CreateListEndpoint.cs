using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.KeepLists;

internal sealed class CreateListEndpoint(KeepListsHandler handler, ViewListsHandler view)
    : ApiEndpoint<NewList, ListJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Създава списък, по подразбиране личен.", "Creates a list, private by default.")
    );

    private static readonly ApiRoute Declared = new(Http.POST, "/lists", OpenTo.Verified, Doc)
    {
        Creates = true,
        Refuses = [409],
    };

    protected override async Task<Result<ListJson>> RunAsync(NewList request, CancellationToken cancellation)
    {
        var created = await handler.CreateAsync(request, cancellation);
        return await view.DescribeAsync(created, cancellation);
    }

    protected override string LocationOf(ListJson created) => $"{ApiRoutes.Root}/lists/{created.Id}";
}

using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Community.KeepLists;

internal sealed class GetListEndpoint(ViewListsHandler view) : ApiEndpoint<ListJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Дава ваш или споделен списък.", "Gives your own or a shared list."),
        ListParameters.Id
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/lists/{id}", OpenTo.Anyone, Doc) { Refuses = [404] };

    protected override async Task<Result<ListJson>> RunAsync(CancellationToken cancellation)
    {
        var list = await view.LoadAsync(Segment("id"), cancellation);
        return await view.DescribeAsync(list, cancellation);
    }
}

using FastEndpoints;
using Unpopular.SharedKernel;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.Administer;

internal sealed class CountHoldingsEndpoint(CountHoldingsHandler handler) : ApiEndpoint<Holdings>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase("Брои какво би изчезнало с профила.", "Counts what would go with the account."),
        new ApiParameter("id", new Phrase("От списъка с членове.", "From the list of members."))
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/admin/members/{id}/holdings", OpenTo.Admins, Doc)
    {
        Refuses = [404],
    };

    protected override Task<Result<Holdings>> RunAsync(CancellationToken cancellation) =>
        handler.HandleAsync(Segment("id"), cancellation);
}

using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.Administer;

internal sealed class ListFailedSignInsEndpoint(FailedSignInsHandler handler)
    : ApiEndpoint<Paged<FailedSignInJson>>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.GET,
        "/admin/sign-ins",
        OpenTo.Admins,
        new ApiDoc(
            new Phrase("Изброява неуспешните опити за вход.", "Lists the failed sign-ins."),
            new ApiParameter("member", new Phrase("Само на този член.", "Only this member's.")),
            Paging.Parameter
        )
    );

    protected override Task<Result<Paged<FailedSignInJson>>> RunAsync(CancellationToken cancellation) =>
        handler.ListAsync(Parameters, cancellation);
}

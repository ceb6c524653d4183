using FastEndpoints;
using Unpopular.Accounts.Membership;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.Administer;

internal sealed class ListMembersEndpoint(FindMembersHandler handler) : ApiEndpoint<Paged<MemberJson>>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.GET,
        "/admin/members",
        OpenTo.Admins,
        new ApiDoc(
            new Phrase("Търси членове, от най-новите.", "Searches the members, the newest first."),
            new ApiParameter("q", new Phrase("Част от името или имейла.", "Part of the name or address.")),
            new ApiParameter("state", new Phrase("Само такива.", "Only these."))
            {
                Choices = WireName.All<MemberState>(),
            },
            Paging.Parameter
        )
    );

    protected override Task<Result<Paged<MemberJson>>> RunAsync(CancellationToken cancellation) =>
        handler.ListAsync(Parameters, cancellation);
}

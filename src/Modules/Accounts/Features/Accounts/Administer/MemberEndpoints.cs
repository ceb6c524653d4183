using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.Administer;

internal sealed class ListMembersEndpoint(FindMembersHandler handler)
    : ApiEndpoint<Paged<MemberJson>>(
        new(
            Http.GET,
            "/admin/members",
            OpenTo.Admins,
            new(
                new("Търси членове, от най-новите.", "Searches the members, the newest first."),
                new("q", new("Част от името или имейла.", "Part of the name or address.")),
                new("state", new("Само такива.", "Only these.")) { Choices = WireName.All<MemberState>() },
                Paging.Parameter
            )
        )
    )
{
    protected override Task<Result<Paged<MemberJson>>> RunAsync(CancellationToken cancellation) =>
        handler.ListAsync(Parameters, cancellation);
}

internal sealed class AdministerMemberEndpoint(AdministerMembersHandler handler)
    : ApiEndpoint<MemberMeasure, Done>(
        new(
            Http.POST,
            "/admin/members/{id}",
            OpenTo.Admins,
            new(
                new(
                    "Потвърждава, отключва, спира или изтрива профил, или сменя ролята му.",
                    "Verifies, unlocks, suspends or deletes an account, or changes its role."
                ),
                new ApiParameter("id", new("От списъка с членове.", "From the list of members."))
            )
        )
        {
            Refuses = [404, 409],
        }
    )
{
    protected override Task<Result<Done>> RunAsync(MemberMeasure request, CancellationToken cancellation) =>
        handler.HandleAsync(Segment("id"), request, cancellation);
}

internal sealed class ListFailedSignInsEndpoint(FindMembersHandler handler)
    : ApiEndpoint<Paged<FailedSignInJson>>(
        new(
            Http.GET,
            "/admin/sign-ins",
            OpenTo.Admins,
            new(
                new("Изброява неуспешните опити за вход.", "Lists the failed sign-ins."),
                new("member", new("Само на този член.", "Only this member's.")),
                Paging.Parameter
            )
        )
    )
{
    protected override Task<Result<Paged<FailedSignInJson>>> RunAsync(CancellationToken cancellation) =>
        handler.FailedSignInsAsync(Parameters, cancellation);
}

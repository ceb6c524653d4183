using FastEndpoints;
using Unpopular.SharedKernel.Api;

namespace Unpopular.Accounts.Administer;

internal sealed class AdministerMemberEndpoint(AdministerMembersHandler handler)
    : ApiEndpoint<MemberMeasure, Done>(Declared)
{
    private static readonly ApiRoute Declared = new(
        Http.POST,
        "/admin/members/{id}",
        OpenTo.Admins,
        new ApiDoc(
            new Phrase(
                "Потвърждава, отключва, спира или изтрива профил, или сменя ролята му.",
                "Verifies, unlocks, suspends or deletes an account, or changes its role."
            ),
            new ApiParameter("id", new Phrase("От списъка с членове.", "From the list of members."))
        )
    )
    {
        Refuses = [404, 409],
    };

    protected override Task<Result<Done>> RunAsync(MemberMeasure request, CancellationToken cancellation) =>
        handler.HandleAsync(Segment("id"), request, cancellation);
}

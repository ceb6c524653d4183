using FastEndpoints;
using Unpopular.Accounts.Contracts;
using Unpopular.SharedKernel.Api;
using Wolverine;

namespace Unpopular.Community.ShowActivity;

internal sealed class GetActivityEndpoint(ActivityHandler handler, IMessageBus bus)
    : ApiEndpoint<ActivityJson>(Declared)
{
    private static readonly ApiDoc Doc = new(
        new Phrase(
            "Брои местата, коментарите и получените харесвания на член.",
            "Counts a member's places, comments and likes received."
        ),
        new ApiParameter("name", new("Потребителското име.", "The username."))
    );

    private static readonly ApiRoute Declared = new(Http.GET, "/users/{name}/activity", OpenTo.Anyone, Doc)
    {
        Refuses = [404],
    };

    protected override async Task<Result<ActivityJson>> RunAsync(CancellationToken cancellation)
    {
        var found = await bus.InvokeAsync<FoundMembers>(new FindMember(Segment("name")!), cancellation);
        if (found.Members is not [var member])
            return Refusal.NotFound(T("Няма член с такова име.", "No member has this name."));

        return await handler.HandleAsync(member, cancellation);
    }
}

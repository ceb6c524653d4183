using FastEndpoints;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Contracts;
using Unpopular.Community.Comments;
using Unpopular.Community.Integration;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Storage;
using Wolverine;

namespace Unpopular.Community.ShowActivity;

internal sealed record ActivityJson(int Places, int Comments, int Replies, int LikesReceived, int DaysSinceJoining);

internal sealed class ActivityHandler(IQuerySession session, IMessageBus bus, TimeProvider clock)
{
    public async Task<ActivityJson> HandleAsync(Member member, CancellationToken cancellation)
    {
        var totals = await bus.InvokeAsync<OwnerTotals>(new GetOwnerTotals(member.Id), cancellation);
        var onPublicPlace = await new PublicPlaces(bus).NotHiddenConditionAsync(cancellation);
        return (
            await session.RowsAsync(
                $"select (count(*) - count(parent_id))::int, count(parent_id)::int from community.mt_doc_comment where author_id = {member.Id} and {Comment.IsShown} and {onPublicPlace}",
                row => new ActivityJson(
                    totals.Places,
                    row.GetInt32(0),
                    row.GetInt32(1),
                    totals.Likes,
                    (clock.GetUtcNow() - member.JoinedAt).Days
                ),
                cancellation
            )
        )[0];
    }
}

internal sealed class GetActivityEndpoint(ActivityHandler handler, IMessageBus bus)
    : ApiEndpoint<ActivityJson>(
        new(
            Http.GET,
            "/users/{name}/activity",
            OpenTo.Anyone,
            new(
                new(
                    "Брои местата, коментарите и получените харесвания на член.",
                    "Counts a member's places, comments and likes received."
                ),
                new ApiParameter("name", new("Потребителското име.", "The username."))
            )
        )
        {
            Refuses = [404],
        }
    )
{
    protected override async Task<Result<ActivityJson>> RunAsync(CancellationToken cancellation) =>
        (await bus.InvokeAsync<FoundMembers>(new FindMember(Segment("name")!), cancellation)).Members is [var member]
            ? await handler.HandleAsync(member, cancellation)
            : Refusal.NotFound(T("Няма член с такова име.", "No member has this name."));
}

public sealed class MemberActivity : ViewComponent
{
    public IViewComponentResult Invoke(Member model) =>
        View("/Features/Community/ShowActivity/_Activity.cshtml", model);
}

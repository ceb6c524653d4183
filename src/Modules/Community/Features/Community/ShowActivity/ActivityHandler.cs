using Unpopular.Community.Comments;
using Unpopular.Community.Integration;
using Unpopular.SharedKernel.Storage;
using Wolverine;

namespace Unpopular.Community.ShowActivity;

/// <summary>Counts what a member has contributed, leaving out all that the public cannot see.</summary>
internal sealed class ActivityHandler(IQuerySession session, IMessageBus bus, PublicPlaces places, TimeProvider clock)
{
    public async Task<ActivityJson> HandleAsync(Member member, CancellationToken cancellation)
    {
        var owned = await bus.InvokeAsync<OwnerTotals>(new GetOwnerTotals(member.Id), cancellation);
        var written = await CountWrittenAsync(member.Id, cancellation);
        var membership = clock.GetUtcNow() - member.JoinedAt;

        return new ActivityJson(owned.Places, written.Comments, written.Replies, owned.Likes, membership.Days);
    }

    private async Task<Written> CountWrittenAsync(Guid memberId, CancellationToken cancellation)
    {
        var onPublicPlace = await places.NotHiddenConditionAsync(cancellation);
        var rows = await session.RowsAsync(
            $"""
            select count(*) filter (where parent_id is null)::int, count(*) filter (where parent_id is not null)::int
            from community.mt_doc_comment
            where author_id = {memberId} and {Comment.IsShown} and {onPublicPlace}
            """,
            row => new Written(Comments: row.GetInt32(0), Replies: row.GetInt32(1)),
            cancellation
        );
        return rows.Single();
    }

    private sealed record Written(int Comments, int Replies);
}

using Unpopular.Community.Comments;
using Unpopular.Community.Contracts;
using Unpopular.Moderation.Contracts;

namespace Unpopular.Community.Integration;

public static class CommentsInBinHandler
{
    public static async Task<FoundInBin> Handle(
        GetCommentsInBin query,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var inBin = await session.Query<Comment>().Where(comment => comment.IsInBin).ToListAsync(cancellation);
        var targets = inBin.Select(comment => new BinnedTarget(comment.Target, comment.Binned!.Deletion.At));
        return new FoundInBin([.. targets.OrderByDescending(target => target.DeletedAt).Take(query.Most)]);
    }
}

using Unpopular.Community.Comments;
using Unpopular.Community.Contracts;
using Unpopular.Community.Marks;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Storage;
using Wolverine;

namespace Unpopular.Community.Integration;

/// <summary>Answers with this module's part of the site's figures.</summary>
public static class ActivityFiguresHandler
{
    public static async Task<FoundFigures> Handle(
        GetActivityFigures query,
        IQuerySession session,
        IMessageBus bus,
        CancellationToken cancellation
    )
    {
        var onPublicPlace = await new PublicPlaces(bus).NotHiddenConditionAsync(cancellation);
        var comments = await TallyAsync(CommentDates($"parent_id is null and {onPublicPlace}"));
        var replies = await TallyAsync(CommentDates($"parent_id is not null and {onPublicPlace}"));
        var likes = await TallyAsync(MarkDates(MarkKind.Liked, onPublicPlace));
        var saves = await TallyAsync(MarkDates(MarkKind.Saved, onPublicPlace));

        return new FoundFigures([
            Figure.Of("comments", T("коментари", "comments"), comments),
            Figure.Of("replies", T("отговори", "replies"), replies),
            Figure.Of("likes", T("харесвания", "likes"), likes),
            Figure.Of("saves", T("запазвания", "saves"), saves),
        ]);

        Task<Tally> TallyAsync(Sql moments) => session.TallyAsync(moments, query.Now, cancellation);
    }

    private static Sql CommentDates(Sql condition) =>
        $"""
            select (data ->> 'createdAt')::timestamptz from community.mt_doc_comment
            where {Comment.IsShown} and {condition}
            """;

    // The keys of a stored mark are the kinds' names in C#. A mark without this kind gives null, which is not counted.
    private static Sql MarkDates(MarkKind kind, Sql condition) =>
        $"select (data -> 'since' ->> {kind.ToString()})::timestamptz from community.mt_doc_mark where {condition}";
}

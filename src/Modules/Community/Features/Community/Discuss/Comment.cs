using Unpopular.Community.GetNotified;
using Unpopular.Community.Shared;
using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.Discuss;

/// <param name="Id">Rises with time.</param>
/// <param name="ParentId">Of a reply: always a comment at the top level.</param>
/// <param name="AuthorId">Null for a former member, and in a placeholder.</param>
public sealed record Comment(
    long Id,
    long PlaceId,
    long? ParentId,
    Guid? AuthorId,
    string Text,
    DateTimeOffset CreatedAt
)
{
    public DateTimeOffset? EditedAt { get; init; }

    public int Score { get; init; }

    /// <summary>A placeholder, kept for its replies.</summary>
    public bool IsDeleted { get; init; }

    public bool IsHidden { get; init; }

    public bool IsEditedByModerator { get; init; }

    /// <summary>A condition on a row whose text the public may read.</summary>
    internal static Sql IsShown => $"not (data ->> 'isDeleted')::boolean and not (data ->> 'isHidden')::boolean";

    internal string Path => $"/comments/{Id}";

    internal Target Target => new(ParentId is null ? TargetType.Comment : TargetType.Reply, $"{Id}");

    internal static FieldError? CheckText(string text) =>
        UserText.CheckParagraphs("text", text, 1, 2_000) ?? Profanity.Check("text", text);

    /// <summary>As it is now, with its place locked.</summary>
    internal static async Task<Comment?> LockAsync(IDocumentSession session, long id, CancellationToken cancellation)
    {
        if (await session.LoadAsync<Comment>(id, cancellation) is not { } seen)
            return null;
        await session.LockPlaceAsync(seen.PlaceId, cancellation);
        return await session.LoadAsync<Comment>(id, cancellation);
    }

    internal Comment Placeholder() => new(Id, PlaceId, ParentId, AuthorId: null, "", CreatedAt) { IsDeleted = true };

    /// <summary>Queues the removal of comments of locked places. One that keeps replies leaves a placeholder, which goes with its last reply.</summary>
    internal static async Task RemoveAsync(
        IDocumentSession session,
        IReadOnlyList<Comment> comments,
        CancellationToken cancellation
    )
    {
        long[] ids = [.. comments.Select(comment => comment.Id)];
        var roots = await session.LoadManyAsync<Comment>(
            cancellation,
            comments.Select(comment => comment.ParentId ?? comment.Id).Distinct()
        );
        var stillAnswered = await session.ColumnAsync<long>(
            $"select distinct parent_id from community.mt_doc_comment where parent_id = any({roots.Select(root => root.Id).ToArray()}) and id <> all({ids})",
            cancellation
        );

        foreach (var gone in comments.UnionBy(roots.Where(root => root.IsDeleted), comment => comment.Id))
        {
            if (stillAnswered.Contains(gone.Id))
                session.Store(gone.Placeholder());
            else
                session.Delete(gone);
            session.DeleteWhere<Vote>(vote => vote.CommentId == gone.Id);
            session.DeleteWhere<Notification>(notification =>
                notification.PlaceId == gone.PlaceId && notification.Path == gone.Path
            );
        }
    }
}

/// <param name="Value">1 or -1.</param>
public sealed record Vote(string Id, Guid MemberId, long CommentId, long PlaceId, int Value)
{
    internal static string IdOf(Guid memberId, long commentId) => $"{memberId}.{commentId}";
}

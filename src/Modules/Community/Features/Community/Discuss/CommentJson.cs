namespace Unpopular.Community.Discuss;

/// <param name="Author">Null for a former member, and in the placeholder of a deleted comment.</param>
/// <param name="Vote">The caller's: 1, -1 or 0.</param>
/// <param name="Replies">The first few, the oldest first.</param>
/// <param name="NextReplyId">The first reply that is not among them. List the rest with parentId.</param>
internal sealed record CommentJson(
    long Id,
    string Url,
    long? ParentId,
    string? Author,
    string? AuthorAvatarUrl,
    string Text,
    int Score,
    int Vote,
    bool IsDeleted,
    DateTime CreatedAt,
    DateTime? EditedAt,
    bool IsEditedByModerator,
    IReadOnlyList<CommentJson> Replies,
    long? NextReplyId
);

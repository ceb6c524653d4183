namespace Unpopular.Community.Comments;

/// <summary>One member's vote on one comment.</summary>
/// <param name="Value">It is <see cref="Up"/> or <see cref="Down"/>, and adds to the comment's score.</param>
public sealed record Vote(string Id, Guid MemberId, long CommentId, long PlaceId, int Value)
{
    internal const int Up = 1;
    internal const int Down = -1;

    /// <summary>This stands for a member who has not voted. It is never stored.</summary>
    internal const int None = 0;

    internal static Vote Of(Guid memberId, Comment comment, int value) =>
        new(IdOf(memberId, comment.Id), memberId, comment.Id, comment.PlaceId, value);

    internal static string IdOf(Guid memberId, long commentId) => $"{memberId}.{commentId}";
}

using Unpopular.Moderation.Contracts;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.Comments;

/// <summary>A comment on a place, or a reply to such a comment.</summary>
/// <param name="Id">Later comments have greater ids, so sorting by id sorts by time.</param>
/// <param name="ParentId">The comment that a reply belongs to. That one is never a reply itself.</param>
/// <param name="AuthorId">It is null for a former member, and in a placeholder.</param>
public sealed record Comment(
    long Id,
    long PlaceId,
    long? ParentId,
    Guid? AuthorId,
    string Text,
    DateTimeOffset CreatedAt
)
{
    private const int LongestText = 2_000;

    public DateTimeOffset? EditedAt { get; init; }

    public int Score { get; init; }

    /// <summary>A deleted comment stays as an empty placeholder for as long as it has replies.</summary>
    public bool IsDeleted { get; init; }

    public bool IsHidden { get; init; }

    public bool IsEditedByModerator { get; init; }

    /// <summary>This SQL condition holds for the rows whose text the public may read.</summary>
    internal static Sql IsShown => $"not (data ->> 'isDeleted')::boolean and not (data ->> 'isHidden')::boolean";

    internal static Refusal Missing => Refusal.NotFound(T("Няма такъв коментар.", "There is no such comment."));

    internal string Path => PathOf(Id);

    internal Target Target => TargetOf(Id, ParentId);

    /// <summary>A thread is known by the id of the comment that starts it.</summary>
    internal long ThreadId => ParentId ?? Id;

    internal static string PathOf(long id) => $"/comments/{id}";

    internal static Target TargetOf(long id, long? parentId) =>
        new(parentId is null ? TargetType.Comment : TargetType.Reply, $"{id}");

    internal static Refusal? CheckText(string text)
    {
        var error = UserText.CheckParagraphs("text", text, 1, LongestText) ?? Profanity.Check("text", text);
        return Refusal.Of(error);
    }

    internal Comment Placeholder() =>
        new(Id, PlaceId, ParentId, AuthorId: null, Text: "", CreatedAt) { IsDeleted = true };
}

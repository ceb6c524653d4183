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

    /// <summary>It was hidden together with all else by its author, and returns together with it.</summary>
    public bool IsHiddenWithAuthor { get; init; }

    /// <summary>
    /// A comment in the bin is hidden as well, so that nothing that shows comments has to think of it.
    /// </summary>
    public BinnedComment? Binned { get; init; }

    /// <summary>This is indexed, to list the bin.</summary>
    public bool IsInBin => Binned is not null;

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

    internal Comment PutInBin(Deletion deletion) =>
        this with
        {
            Binned = new BinnedComment(deletion, IsHidden),
            IsHidden = true,
            IsHiddenWithAuthor = false,
        };

    /// <summary>Gives a comment from the bin as it was before, and any other made public.</summary>
    internal Comment Restored() =>
        this with
        {
            IsHidden = Binned?.WasHidden ?? false,
            IsHiddenWithAuthor = false,
            Binned = null,
        };

    internal Comment Placeholder() =>
        new(Id, PlaceId, ParentId, AuthorId: null, Text: "", CreatedAt) { IsDeleted = true };
}

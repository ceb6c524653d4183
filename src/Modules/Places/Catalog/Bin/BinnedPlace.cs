using Unpopular.Moderation.Contracts;

namespace Unpopular.Places.Catalog;

/// <summary>
/// A deleted place that can still be brought back. It is kept apart from the others, so that nothing that reads places
/// has to think of it. Its history stays where it was.
/// </summary>
public sealed record BinnedPlace(long Id, Place Place, IReadOnlyList<Suggestion> Suggestions, Deletion Deletion)
{
    /// <summary>This is indexed, to list a member's bin.</summary>
    public Guid? OwnerId => Place.OwnerId;

    internal bool IsRestorableBy(Member member) =>
        member.Id == OwnerId ? Deletion.IsUndoableByAuthor(member) : member.Role >= Role.Moderator;
}

using Unpopular.Moderation.Contracts;

namespace Unpopular.Community.Comments;

/// <summary>Marks a comment that a moderator has deleted, and that can still be brought back.</summary>
/// <param name="WasHidden">A comment that was hidden comes back hidden.</param>
public sealed record BinnedComment(Deletion Deletion, bool WasHidden);

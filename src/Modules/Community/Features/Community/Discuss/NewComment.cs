namespace Unpopular.Community.Discuss;

/// <param name="ParentId">
/// The comment or reply that this answers. Replies have one level, so an answer to a reply joins its thread.
/// </param>
internal sealed record NewComment(string? Text, long? ParentId);

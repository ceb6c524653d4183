namespace Unpopular.Community.ImportOriginal;

/// <summary>
/// Remembers a row of the original site's dump, so that a second import does not bring back what was undone since.
/// </summary>
/// <param name="CommentId">For a comment or a reply, it is the id that the row got here.</param>
public sealed record OriginalRow(string Id, long CommentId = 0);

namespace Unpopular.Community.Discuss;

internal sealed record CommentList(IReadOnlyList<CommentJson> Items, string? Next);

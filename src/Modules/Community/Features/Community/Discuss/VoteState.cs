namespace Unpopular.Community.Discuss;

/// <param name="Vote">The caller's: 1, -1 or 0.</param>
internal sealed record VoteState(long CommentId, int Score, int Vote);

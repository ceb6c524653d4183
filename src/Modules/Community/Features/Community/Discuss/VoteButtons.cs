namespace Unpopular.Community.Discuss;

internal sealed record VoteButtons(long PlaceId, VoteState State);

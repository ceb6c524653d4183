using Unpopular.Moderation.Contracts;

namespace Unpopular.Community.Administer;

internal sealed record AdminCommentJson(
    long Id,
    TargetType Type,
    long PlaceId,
    string? Author,
    string Text,
    bool IsHidden,
    DateTime CreatedAt
);

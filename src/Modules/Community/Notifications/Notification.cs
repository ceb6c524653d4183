namespace Unpopular.Community.Notifications;

/// <summary>A piece of news for one member.</summary>
/// <param name="Subject">It names no one and quotes nothing, so it holds nothing of a person who leaves.</param>
public sealed record Notification(
    string Id,
    Guid MemberId,
    NotificationKind Kind,
    long PlaceId,
    Phrase Subject,
    string Path,
    DateTimeOffset At,
    bool IsRead
);

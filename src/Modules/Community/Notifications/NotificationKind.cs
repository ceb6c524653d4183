namespace Unpopular.Community.Notifications;

public enum NotificationKind
{
    Comment,
    Reply,
    Suggestion,
}

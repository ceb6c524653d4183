using Unpopular.Community.Notifications;

namespace Unpopular.Community.GetNotified;

internal static class NotificationWords
{
    public static string Label(this NotificationKind kind) =>
        kind switch
        {
            NotificationKind.Comment => T("Коментари за моите места", "Comments on my places"),
            NotificationKind.Reply => T("Отговори до мен", "Replies to me"),
            _ => T("Предложени промени", "Suggested changes"),
        };
}

using Unpopular.Community.Notifications;

namespace Unpopular.Community.GetNotified;

internal sealed record NotificationJson(NotificationKind Kind, string Text, string Url, DateTime At, bool IsRead);

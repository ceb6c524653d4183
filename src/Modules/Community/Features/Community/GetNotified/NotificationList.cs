using Unpopular.Community.Notifications;

namespace Unpopular.Community.GetNotified;

/// <param name="Items">The latest 100.</param>
/// <param name="Muted">The kinds that are not mailed.</param>
internal sealed record NotificationList(IReadOnlyList<NotificationJson> Items, IReadOnlyList<NotificationKind> Muted);

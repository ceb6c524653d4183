namespace Unpopular.Community.Notifications;

/// <summary>One kind of mail to one member, which the link in such a mail can stop.</summary>
internal sealed record Subscription(Guid MemberId, NotificationKind Kind);

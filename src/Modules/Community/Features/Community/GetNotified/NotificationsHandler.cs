using Marten.Patching;
using Unpopular.Community.Notifications;
using Unpopular.SharedKernel.Settings;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.GetNotified;

internal sealed class NotificationsHandler(IDocumentSession session, PublicAddress address)
{
    private const int MostListed = 100;

    public async Task<NotificationList> ListAsync(Guid memberId, CancellationToken cancellation)
    {
        var latest = await session
            .Query<Notification>()
            .Where(notification => notification.MemberId == memberId)
            .OrderByDescending(notification => notification.At)
            .Take(MostListed)
            .ToListAsync(cancellation);
        var muted = await MailPreferences.LoadMutedAsync(session, memberId, cancellation);

        return new NotificationList([.. latest.Select(Describe)], muted);
    }

    public Task<Done> MarkReadAsync(Guid memberId, CancellationToken cancellation)
    {
        session
            .Patch<Notification>(notification => notification.MemberId == memberId && !notification.IsRead)
            .Set(notification => notification.IsRead, true);
        return session.CommitAsync(cancellation);
    }

    private NotificationJson Describe(Notification notification) =>
        new(
            notification.Kind,
            notification.Subject.ToString(),
            address.Of(notification.Path),
            notification.At.UtcDateTime,
            notification.IsRead
        );
}

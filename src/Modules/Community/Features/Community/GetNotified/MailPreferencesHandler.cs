using Unpopular.Community.Locking;
using Unpopular.Community.Notifications;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Community.GetNotified;

internal sealed class MailPreferencesHandler(IDocumentSession session)
{
    private static Refusal NotKinds =>
        Refusal.Invalid(
            "muted",
            T("Трябва да е списък от comment, reply и suggestion.", "Must be a list of comment, reply and suggestion.")
        );

    public async Task<Result<Done>> SetAsync(Guid memberId, PreferencesInput input, CancellationToken cancellation)
    {
        if (input.Muted is null)
            return NotKinds;

        var muted = new List<NotificationKind>();
        foreach (var name in input.Muted)
        {
            if (WireName.Parse<NotificationKind>(name ?? "") is not { } kind)
                return NotKinds;

            muted.Add(kind);
        }

        session.Store(new MailPreferences(memberId, [.. muted.Distinct()]));
        return await session.CommitAsync(cancellation);
    }

    public async Task MuteAsync(Subscription subscription, CancellationToken cancellation)
    {
        var memberId = subscription.MemberId;
        await session.LockMemberAsync(memberId, cancellation);

        var muted = await MailPreferences.LoadMutedAsync(session, memberId, cancellation);
        session.Store(new MailPreferences(memberId, [.. muted.Union([subscription.Kind])]));
        await session.SaveChangesAsync(cancellation);
    }
}

using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;
using Unpopular.Accounts.Contracts;
using Unpopular.Community.Locking;
using Unpopular.SharedKernel.Mail;
using Wolverine;

namespace Unpopular.Community.Notifications;

/// <summary>Tells members their news on the site and by mail, and reads the links that stop such mail.</summary>
public sealed class Notifier(IDataProtectionProvider protection, TimeProvider clock)
{
    private readonly IDataProtector _tokens = protection.CreateProtector("unsubscribe");

    /// <summary>Queues the notification, and gives the mail to publish unless its kind is muted.</summary>
    /// <param name="letter">It must have a button, which the notification links to.</param>
    /// <param name="key">News is told once for each key. By default the key is the button's path.</param>
    public async Task<OutgoingMessages> NotifyAsync(
        IDocumentSession session,
        Guid memberId,
        NotificationKind kind,
        long placeId,
        Letter letter,
        CancellationToken cancellation,
        string? key = null
    )
    {
        var path = letter.Button!.Path;
        var id = $"{memberId}.{key ?? path}";
        if (await session.CheckExistsAsync<Notification>(id, cancellation))
            return [];
        if (await session.IsEitherGoneAsync(memberId, placeId, cancellation))
            return [];

        var now = clock.GetUtcNow();
        session.Store(new Notification(id, memberId, kind, placeId, letter.Subject, path, now, IsRead: false));

        var muted = await MailPreferences.LoadMutedAsync(session, memberId, cancellation);
        if (muted.Contains(kind))
            return [];

        var token = _tokens.Protect($"{memberId} {kind}");
        return [new MailMember(memberId, letter with { UnsubscribePath = $"/unsubscribe?token={token}" })];
    }

    /// <summary>Such a token never expires, and can do nothing but mute one kind of mail.</summary>
    internal Subscription? ReadToken(string? token)
    {
        try
        {
            var words = _tokens.Unprotect(token ?? "").Split(' ');
            if (words is not [var memberId, var kind])
                return null;

            return new Subscription(Guid.Parse(memberId), Enum.Parse<NotificationKind>(kind));
        }
        catch (Exception fault) when (fault is CryptographicException or FormatException)
        {
            return null;
        }
    }
}

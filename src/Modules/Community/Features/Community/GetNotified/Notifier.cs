using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;
using Unpopular.Accounts.Contracts;
using Unpopular.Community.Shared;
using Unpopular.SharedKernel.Mail;
using Wolverine;

namespace Unpopular.Community.GetNotified;

public enum NotificationKind
{
    Comment,
    Reply,
    Suggestion,
}

/// <param name="Subject">Names no one and quotes nothing, so that it holds nothing of a person who leaves.</param>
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

/// <param name="Id">The member's.</param>
public sealed record MailPreferences(Guid Id, IReadOnlyList<NotificationKind> Muted);

public sealed class Notifier(IDataProtectionProvider protection, TimeProvider clock)
{
    private readonly IDataProtector _tokens = protection.CreateProtector("unsubscribe");

    /// <summary>Queues the notification, and gives its mail unless that kind is muted. The same news twice does nothing.</summary>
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
        var id = $"{memberId}.{key ?? letter.Button!.Path}";
        if (
            await session.CheckExistsAsync<Notification>(id, cancellation)
            || await session.IsEitherGoneAsync(memberId, placeId, cancellation)
        )
            return [];
        session.Store(
            new Notification(
                id,
                memberId,
                kind,
                placeId,
                letter.Subject,
                letter.Button!.Path,
                clock.GetUtcNow(),
                IsRead: false
            )
        );
        return (await session.LoadAsync<MailPreferences>(memberId, cancellation))?.Muted.Contains(kind) == true
            ? []
            :
            [
                new MailMember(
                    memberId,
                    letter with
                    {
                        UnsubscribePath = $"/unsubscribe?token={_tokens.Protect($"{memberId} {kind}")}",
                    }
                ),
            ];
    }

    /// <summary>Such a token never expires, and can do nothing but mute one kind of mail.</summary>
    internal (Guid MemberId, NotificationKind Kind)? ReadToken(string? token)
    {
        try
        {
            return _tokens.Unprotect(token ?? "").Split(' ') is [var member, var kind]
                ? (Guid.Parse(member), Enum.Parse<NotificationKind>(kind))
                : null;
        }
        catch (Exception e) when (e is CryptographicException or FormatException)
        {
            return null;
        }
    }
}

using Unpopular.Accounts.Passkeys;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Mail;
using Wolverine.Marten;

namespace Unpopular.Accounts.Links;

/// <summary>
/// Tells an account's owner of a change that a thief would also make, with a link that takes it back.
/// </summary>
internal sealed class SecurityNotices(
    IDocumentSession session,
    IMartenOutbox outbox,
    MailedLinks links,
    SessionKeeper sessions,
    TimeProvider clock
)
{
    private static readonly Phrase ButtonLabel = new(
        "Не бях аз: върни ми профила",
        "This was not me: take the account back"
    );

    private static readonly Phrase WhatItDoes = new(
        $"Ако сте били вие, не правете нищо. Връзката важи {MailedLinks.DaysToTakeBack} дни: връща този адрес, "
            + "прекратява всички сесии и маха новите начини за вход.",
        $"If this was you, do nothing. The link works for {MailedLinks.DaysToTakeBack} days: it restores this address, "
            + "ends every session and removes the new ways of signing in."
    );

    /// <summary>Call it with the account locked and not yet changed, and commit afterwards.</summary>
    /// <param name="signedInAt">When the session behind the change began, if it is not this request's.</param>
    public async Task SendAsync(
        Account account,
        Letter notice,
        CancellationToken cancellation,
        DateTimeOffset? signedInAt = null
    )
    {
        // An unverified address may be a stranger's, who must not be handed the account.
        if (!account.IsVerified)
        {
            await outbox.PublishAsync(account.Mail(notice));
            return;
        }

        var link = links.IssueTakeBack(account, await SnapshotAsync(account, signedInAt, cancellation));
        var withLink = notice with { Button = new LetterButton(ButtonLabel, link), Footnote = WhatItDoes };
        await outbox.PublishAsync(account.Mail(withLink));
    }

    private async Task<AccountSnapshot> SnapshotAsync(
        Account account,
        DateTimeOffset? signedInAt,
        CancellationToken cancellation
    )
    {
        var passkeyIds = await session
            .Query<Passkey>()
            .Where(passkey => passkey.AccountId == account.Id)
            .Select(passkey => passkey.Id)
            .ToListAsync(cancellation);

        var now = clock.GetUtcNow();
        var ownSession = sessions.Current?.AccountId == account.Id ? sessions.Current : null;
        return new AccountSnapshot(
            now,
            SignedInAt: signedInAt ?? ownSession?.CreatedAt ?? now,
            account.Email,
            passkeyIds,
            account.OpenIdKey,
            AccountSnapshot.AuthenticatorHashOf(account),
            [.. account.RecoveryCodeHashes]
        );
    }
}

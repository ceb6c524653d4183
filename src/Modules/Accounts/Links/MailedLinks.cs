namespace Unpopular.Accounts.Links;

public enum LinkPurpose
{
    Verify,
    Unlock,
    ResetPassword,
    ConfirmEmail,
    ConfirmDeletion,
    SetUp,
}

/// <param name="Id">The hash of the link's token.</param>
/// <param name="Detail">What was asked for: the new address, or what becomes of the person's content.</param>
public sealed record MailedLink(
    string Id,
    LinkPurpose Purpose,
    Guid AccountId,
    DateTimeOffset ExpiresAt,
    string? Detail
);

/// <summary>The token from a mailed link.</summary>
internal sealed record LinkToken(string? Token);

/// <summary>A link has one purpose, expires, and works once. A newer one for the same purpose ends the older.</summary>
internal sealed class MailedLinks(IDocumentSession session, TimeProvider clock)
{
    private static readonly TimeSpan Cooldown = TimeSpan.FromMinutes(1);

    public static Refusal Dead =>
        Refusal.Invalid(
            "token",
            T(
                "Връзката е изтекла, вече е използвана или е заменена с по-нова.",
                "This link has expired, was used already, or was replaced by a newer one."
            )
        );

    /// <summary>Gives the link's path.</summary>
    /// <param name="account">Null for the first admin, who has none yet.</param>
    public string Issue(LinkPurpose purpose, Account? account, string? detail = null)
    {
        var accountId = account?.Id ?? Guid.Empty;
        var (token, now) = (Secrets.New(), clock.GetUtcNow());
        var lifetime = TimeSpan.FromHours(
            purpose is LinkPurpose.Verify or LinkPurpose.ConfirmEmail or LinkPurpose.SetUp ? 24 : 1
        );
        var link = new MailedLink(Secrets.Hash(token), purpose, accountId, now + lifetime, detail);
        session.DeleteWhere<MailedLink>(older =>
            older.AccountId == accountId && older.Purpose == purpose && older.Id != link.Id
        );
        session.Store(link);
        if (account is not null)
        {
            account.MailedAt[purpose] = now;
            session.Store(account);
        }

        return $"/account/{purpose.ToWireName()}?token={token}";
    }

    public async Task<MailedLink?> PendingAsync(LinkPurpose purpose, Guid accountId, CancellationToken cancellation) =>
        await session
            .Query<MailedLink>()
            .FirstOrDefaultAsync(link => link.AccountId == accountId && link.Purpose == purpose, cancellation)
            is { } found
        && found.ExpiresAt > clock.GetUtcNow()
            ? found
            : null;

    /// <summary>Null when another such mail may be sent.</summary>
    public Refusal? CheckCooldown(LinkPurpose purpose, Account account) =>
        account.MailedAt.GetValueOrDefault(purpose) + Cooldown - clock.GetUtcNow() is { Ticks: > 0 } wait
            ? Refusal.TooSoon(
                T(
                    "Току-що ви писахме. Ново писмо може да поискате след минута.",
                    "We have only just written to you. You can ask for another mail in a minute."
                ),
                wait
            )
            : null;

    /// <summary>Looks without using the link up.</summary>
    public async Task<MailedLink?> FindAsync(LinkPurpose purpose, string? token, CancellationToken cancellation) =>
        await session.LoadAsync<MailedLink>(Secrets.Hash(token), cancellation) is { } link
        && link.Purpose == purpose
        && link.ExpiresAt > clock.GetUtcNow()
            ? link
            : null;

    /// <summary>Gives the link with its account locked, and uses it up if the transaction is committed.</summary>
    public async Task<Result<(MailedLink Link, Account Account)>> RedeemAsync(
        LinkPurpose purpose,
        string? token,
        CancellationToken cancellation
    )
    {
        // Found twice, since another request may have used it while this one waited for the lock.
        if (
            await FindAsync(purpose, token, cancellation) is not { } link
            || await session.LockAccountAsync(link.AccountId, cancellation) is not { } account
            || await FindAsync(purpose, token, cancellation) is null
        )
        {
            return Dead;
        }

        session.Delete(link);
        return (link, account);
    }

    /// <summary>After a new password or address, what was asked for under the old must not go through. A pending verification may.</summary>
    public void RevokeAll(Guid accountId) =>
        session.DeleteWhere<MailedLink>(link => link.AccountId == accountId && link.Purpose != LinkPurpose.Verify);
}

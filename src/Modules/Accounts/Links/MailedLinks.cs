namespace Unpopular.Accounts.Links;

/// <summary>
/// A link has one purpose, expires, and works once. A newer one for the same purpose ends the older, unless it takes
/// the account back, since a thief could then end the owner's.
/// </summary>
internal sealed class MailedLinks(IDocumentSession session, TimeProvider clock)
{
    public const int DaysToTakeBack = 7;

    private static readonly TimeSpan Cooldown = TimeSpan.FromMinutes(1);

    public static Refusal Dead =>
        Refusal.Invalid(
            "token",
            T(
                "Връзката е изтекла, вече е използвана или е заменена с по-нова.",
                "This link has expired, was used already, or was replaced by a newer one."
            )
        );

    /// <summary>Queues a new link, for the caller to commit, and gives its path.</summary>
    /// <param name="account">It is null for the first admin, who has no account yet.</param>
    /// <param name="signedInAt">When the session that asks for the link began, if that matters.</param>
    public string Issue(LinkPurpose purpose, Account? account, string? detail = null, DateTimeOffset? signedInAt = null)
    {
        var accountId = account?.Id ?? Guid.Empty;
        var token = Secrets.New();
        var now = clock.GetUtcNow();
        var link = new MailedLink(Secrets.Hash(token), purpose, accountId, now + LifetimeOf(purpose), detail)
        {
            SignedInAt = signedInAt,
        };

        session.DeleteWhere<MailedLink>(older =>
            older.AccountId == accountId && older.Purpose == purpose && older.Id != link.Id
        );
        session.Store(link);

        if (account is not null)
        {
            account.MailedAt[purpose] = now;
            session.Store(account);
        }

        return PathOf(purpose, token);
    }

    /// <summary>Queues a link that takes the account back, for the caller to commit, and gives its path.</summary>
    public string IssueTakeBack(Account account, AccountSnapshot before)
    {
        var token = Secrets.New();
        var expiresAt = before.At.AddDays(DaysToTakeBack);
        session.Store(
            new MailedLink(Secrets.Hash(token), LinkPurpose.TakeBack, account.Id, expiresAt, Detail: null)
            {
                Before = before,
            }
        );
        return PathOf(LinkPurpose.TakeBack, token);
    }

    /// <summary>
    /// A thief makes several changes, and the owner may open the mail about any of them. So a link returns to before
    /// the first change since the thief signed in.
    /// </summary>
    public async Task<AccountSnapshot> StateToReturnToAsync(MailedLink takeBack, CancellationToken cancellation)
    {
        var own = takeBack.Before!;
        var working = await ReturnableStatesAsync(takeBack.AccountId, cancellation);
        var sinceSignIn = working.Where(other => other.Email == own.Email && other.At >= own.SignedInAt);
        var atSignIn = sinceSignIn.Append(own).MinBy(snapshot => snapshot.At)!;

        // A second step from an earlier sign-in of the thief's would lock the owner out, so it looks further back.
        var earliest = working.Where(other => other.Email == own.Email).Append(own).MinBy(snapshot => snapshot.At)!;
        return atSignIn with
        {
            AuthenticatorHash = earliest.AuthenticatorHash,
            RecoveryCodeHashes = earliest.RecoveryCodeHashes,
        };
    }

    /// <summary>Gives the states that working links can return to, the earliest first.</summary>
    public async Task<List<AccountSnapshot>> ReturnableStatesAsync(Guid accountId, CancellationToken cancellation)
    {
        var all = await TakeBacksAsync(accountId, cancellation);
        return [.. all.Where(link => !HasExpired(link)).Select(link => link.Before!).OrderBy(snapshot => snapshot.At)];
    }

    /// <summary>Once the account is back at an address, no link to a later one may take it away again.</summary>
    public async Task RevokeTakeBacksElsewhereAsync(
        Guid accountId,
        AccountSnapshot returnedTo,
        CancellationToken cancellation
    )
    {
        var all = await TakeBacksAsync(accountId, cancellation);
        foreach (
            var link in all.Where(link => link.Before!.At > returnedTo.At && link.Before.Email != returnedTo.Email)
        )
        {
            session.Delete(link);
        }
    }

    /// <summary>
    /// Later links may have gone to the thief. Earlier ones stay, so the first address has the last word.
    /// </summary>
    public async Task RevokeTakeBacksSinceAsync(Guid accountId, DateTimeOffset since, CancellationToken cancellation)
    {
        var all = await TakeBacksAsync(accountId, cancellation);
        foreach (var link in all.Where(link => link.Before!.At >= since))
            session.Delete(link);
    }

    /// <summary>Gives the account's link for this purpose, if it has one that still works.</summary>
    public async Task<MailedLink?> PendingAsync(LinkPurpose purpose, Guid accountId, CancellationToken cancellation)
    {
        var pending = await session
            .Query<MailedLink>()
            .FirstOrDefaultAsync(link => link.AccountId == accountId && link.Purpose == purpose, cancellation);
        if (pending is null || HasExpired(pending))
            return null;

        return pending;
    }

    /// <summary>Gives null when another link for this purpose may be mailed.</summary>
    public Refusal? CheckCooldown(LinkPurpose purpose, Account account)
    {
        var allowedAt = account.MailedAt.GetValueOrDefault(purpose) + Cooldown;
        var wait = allowedAt - clock.GetUtcNow();
        if (wait <= TimeSpan.Zero)
            return null;

        var message = T(
            "Току-що ви писахме. Ново писмо може да поискате след минута.",
            "We have only just written to you. You can ask for another mail in a minute."
        );
        return Refusal.TooSoon(message, wait);
    }

    /// <summary>Gives the token's link if it still works, and does not use it up.</summary>
    public async Task<MailedLink?> FindAsync(LinkPurpose purpose, string? token, CancellationToken cancellation)
    {
        var link = await session.LoadAsync<MailedLink>(Secrets.Hash(token), cancellation);
        if (link is null || link.Purpose != purpose || HasExpired(link))
            return null;

        return link;
    }

    /// <summary>Gives the link with its account locked, and uses it up if the transaction is committed.</summary>
    public async Task<Result<RedeemedLink>> RedeemAsync(
        LinkPurpose purpose,
        string? token,
        CancellationToken cancellation
    )
    {
        var link = await FindAsync(purpose, token, cancellation);
        if (link is null)
            return Dead;

        var account = await session.LockAccountAsync(link.AccountId, cancellation);
        if (account is null)
            return Dead;

        // Another request may have used the link while this one waited for the lock.
        if (await FindAsync(purpose, token, cancellation) is null)
            return Dead;

        session.Delete(link);
        return new RedeemedLink(link, account);
    }

    /// <summary>
    /// Ends the account's links after a new password or address, since what was asked for under the old one must not
    /// go through. Only a pending verification and the links that take the account back stay.
    /// </summary>
    public void RevokeAll(Guid accountId) =>
        session.DeleteWhere<MailedLink>(link =>
            link.AccountId == accountId && link.Purpose != LinkPurpose.Verify && link.Purpose != LinkPurpose.TakeBack
        );

    private static string PathOf(LinkPurpose purpose, string token) => $"/account/{purpose.ToWireName()}?token={token}";

    private static TimeSpan LifetimeOf(LinkPurpose purpose) =>
        purpose switch
        {
            LinkPurpose.Verify or LinkPurpose.ConfirmEmail or LinkPurpose.SetUp => TimeSpan.FromDays(1),
            _ => TimeSpan.FromHours(1),
        };

    private Task<IReadOnlyList<MailedLink>> TakeBacksAsync(Guid accountId, CancellationToken cancellation) =>
        session
            .Query<MailedLink>()
            .Where(link => link.AccountId == accountId && link.Purpose == LinkPurpose.TakeBack)
            .ToListAsync(cancellation);

    private bool HasExpired(MailedLink link) => link.ExpiresAt <= clock.GetUtcNow();
}

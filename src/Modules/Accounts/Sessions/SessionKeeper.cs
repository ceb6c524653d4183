namespace Unpopular.Accounts.Sessions;

/// <summary>Starts and ends sessions within the caller's transaction.</summary>
internal sealed class SessionKeeper(IDocumentSession session, Caller caller, TimeProvider clock)
{
    /// <summary>The session of this very request.</summary>
    public Session? Current => caller.Request.Features.Get<Session>();

    public Result<NewToken> Start(Account account, SessionWish wish)
    {
        if (account.IsSuspended)
            return Refusal.Forbidden(T("Този профил е спрян.", "This account is suspended."));

        var (secret, now) = (Secrets.New(), clock.GetUtcNow());
        var started = new Session(Guid.CreateVersion7(), account.Id, wish.Kind, Secrets.Hash(secret), wish.Name, now)
        {
            ExpiresAt = now + wish.Lifetime,
            LastUsedAt = now,
            Address = caller.Address,
        };
        // The new cookie replaces the old, whose record would otherwise linger.
        if (wish.Kind == SessionKind.Device && Current is { Kind: SessionKind.Device } replaced)
            session.Delete(replaced);
        session.Store(started);
        return new NewToken(secret, started.Id, started.Name, started.ExpiresAt.UtcDateTime);
    }

    public void EndAll(Guid accountId, bool keepsCurrent)
    {
        var kept = keepsCurrent ? Current?.Id ?? Guid.Empty : Guid.Empty;
        session.DeleteWhere<Session>(own => own.AccountId == accountId && own.Id != kept);
    }
}

namespace Unpopular.Accounts.Sessions;

/// <summary>Starts, lists and ends sessions. It queues its changes, for the caller to commit.</summary>
internal sealed class SessionKeeper(IDocumentSession documents, Caller caller, TimeProvider clock)
{
    /// <summary>The session with which this request was sent.</summary>
    public Session? Current => caller.Request.Features.Get<Session>();

    public Result<NewToken> Start(Account account, SessionWish wish)
    {
        if (account.IsSuspended)
            return Refusal.Forbidden(T("Този профил е спрян.", "This account is suspended."));

        var secret = Secrets.New();
        var now = clock.GetUtcNow();
        var started = new Session(Guid.CreateVersion7(), account.Id, wish.Kind, Secrets.Hash(secret), wish.Name, now)
        {
            ExpiresAt = now + wish.Lifetime,
            LastUsedAt = now,
            Address = caller.Address,
        };

        // The new cookie replaces the old, whose record would otherwise linger.
        if (wish.Kind == SessionKind.Device && Current?.Kind == SessionKind.Device)
            documents.Delete(Current);

        documents.Store(started);
        return new NewToken(secret, started.Id, started.Name, started.ExpiresAt.UtcDateTime);
    }

    /// <summary>Lists the live sessions: the current one first, and the others by their last use.</summary>
    public async Task<SessionList> ListAsync(Guid accountId, CancellationToken cancellation)
    {
        var stored = await documents
            .Query<Session>()
            .Where(session => session.AccountId == accountId)
            .ToListAsync(cancellation);

        var now = clock.GetUtcNow();
        var live = stored
            .Where(session => session.ExpiresAt > now)
            .Select(Describe)
            .OrderByDescending(session => session.IsCurrent)
            .ThenByDescending(session => session.LastUsedAt);
        return new SessionList([.. live]);
    }

    public void EndAll(Guid accountId, bool keepsCurrent)
    {
        // No session has the empty id, so with it none is kept.
        var keptId = keepsCurrent && Current is not null ? Current.Id : Guid.Empty;
        documents.DeleteWhere<Session>(session => session.AccountId == accountId && session.Id != keptId);
    }

    private SessionJson Describe(Session session) =>
        new(
            session.Id,
            session.Kind,
            session.Name,
            session.Address,
            session.CreatedAt.UtcDateTime,
            session.LastUsedAt.UtcDateTime,
            session.ExpiresAt.UtcDateTime,
            IsCurrent: session.Id == Current?.Id
        );
}

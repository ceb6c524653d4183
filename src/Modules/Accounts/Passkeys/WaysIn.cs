using Unpopular.Accounts.OpenId;

namespace Unpopular.Accounts.Passkeys;

/// <summary>Lists and removes the ways into an account that a new password does not close.</summary>
internal sealed class WaysIn(IDocumentSession session, IEnumerable<OpenIdSettings> providers)
{
    public async Task<List<WayIn>> ListAsync(Account account, CancellationToken cancellation)
    {
        var passkeys = await session
            .Query<Passkey>()
            .Where(passkey => passkey.AccountId == account.Id)
            .ToListAsync(cancellation);
        var oldestFirst = PasskeyList.Of(passkeys.Select(passkey => passkey.Info)).Items;

        List<WayIn> ways = [.. oldestFirst.Select(passkey => new WayIn(passkey.Id, passkey.Name, passkey.CreatedAt))];
        if (account.OpenIdKey is not null)
            ways.Add(new WayIn(WayIn.ProviderId, providers.FirstOrDefault()?.Name ?? "OpenID", CreatedAt: null));

        return ways;
    }

    /// <summary>Queues the change of a locked account. An id that is not among its own is passed over.</summary>
    public async Task RemoveAsync(Account account, IReadOnlyCollection<string> ids, CancellationToken cancellation)
    {
        var ways = await ListAsync(account, cancellation);
        foreach (var way in ways.Where(way => ids.Contains(way.Id)))
        {
            if (way.Id == WayIn.ProviderId)
                account.OpenIdKey = null;
            else
                session.Delete<Passkey>(way.Id);
        }

        session.Store(account);
    }
}

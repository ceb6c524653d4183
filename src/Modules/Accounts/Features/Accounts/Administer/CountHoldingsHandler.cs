using Unpopular.SharedKernel;

namespace Unpopular.Accounts.Administer;

/// <summary>Counts what would go with a member's account, for the admin who is about to delete it.</summary>
internal sealed class CountHoldingsHandler(IQuerySession session, IEnumerable<IPersonalData> modules)
{
    public async Task<Result<Holdings>> HandleAsync(string? id, CancellationToken cancellation)
    {
        if (!Guid.TryParse(id, out var accountId) || !await session.CheckExistsAsync<Account>(accountId, cancellation))
            return AccountQueries.NoSuchMember;

        return await Holdings.OfAsync(accountId, modules, cancellation);
    }
}

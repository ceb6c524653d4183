using Unpopular.Accounts.Passwords;

namespace Unpopular.Accounts.Administer;

internal sealed class FailedSignInsHandler(IQuerySession session, TimeProvider clock)
{
    public async Task<Result<Paged<FailedSignInJson>>> ListAsync(QueryReader query, CancellationToken cancellation)
    {
        var filter = query.Finish(new Filter(query.Id("member"), Paging.Read(query)));
        if (filter.IsRefused)
            return filter.Refusal;

        var failures = await FindAsync(filter.Value, cancellation);
        var accountIds = failures.Items.Select(failure => failure.AccountId).Distinct();
        var accounts = await session.LoadManyAsync<Account>(cancellation, accountIds);
        return failures.Map(failure => Describe(failure, accounts));
    }

    private static FailedSignInJson Describe(FailedSignIn failure, IEnumerable<Account> accounts)
    {
        var owner = accounts.FirstOrDefault(account => account.Id == failure.AccountId);
        return new FailedSignInJson(failure.AccountId, owner?.Username, failure.Address, failure.At.UtcDateTime);
    }

    private Task<Paged<FailedSignIn>> FindAsync(Filter filter, CancellationToken cancellation)
    {
        var oldestKept = clock.GetUtcNow() - FailedSignIn.KeptFor;
        var failures = session.Query<FailedSignIn>().Where(failure => failure.At > oldestKept);
        if (filter.MemberId is { } memberId)
            failures = failures.Where(failure => failure.AccountId == memberId);

        // Ids rise with time, so this puts the newest first.
        return failures.OrderByDescending(failure => failure.Id).PageAsync(filter.Page, cancellation);
    }

    private sealed record Filter(Guid? MemberId, int Page);
}

using Unpopular.Accounts.Contracts;

namespace Unpopular.Accounts.Integration;

/// <summary>Tells other modules who the members are.</summary>
public static class MemberQueriesHandler
{
    public static async Task<FoundMembers> Handle(
        GetMembers query,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        if (query.Ids.Count == 0)
            return AsMembers([]);

        var accounts = await session.LoadManyAsync<Account>(cancellation, query.Ids);
        return AsMembers(accounts);
    }

    public static async Task<FoundMembers> Handle(
        GetModerators _,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var accounts = await session
            .Query<Account>()
            .Where(account => account.Role != Role.Member && !account.IsSuspended)
            .ToListAsync(cancellation);
        return AsMembers(accounts);
    }

    public static async Task<FoundMembers> Handle(
        FindMember query,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        // No account has an empty key, so text that cannot be a name finds no one.
        var nameKey = Username.Check(query.Name) is null ? Username.Key(query.Name) : "";
        var accounts = await session
            .Query<Account>()
            .Where(account => account.NameKey == nameKey && !account.IsSuspended)
            .ToListAsync(cancellation);
        return AsMembers(accounts);
    }

    private static FoundMembers AsMembers(IEnumerable<Account> accounts) =>
        new([.. accounts.Select(account => account.ToMember())]);
}

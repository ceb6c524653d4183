using Unpopular.Accounts.Contracts;

namespace Unpopular.Accounts;

public static class MemberQueriesHandler
{
    public static async Task<FoundMembers> Handle(
        GetMembers query,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        new([.. (await session.LoadManyAsync<Account>(cancellation, query.Ids)).Select(account => account.ToMember())]);

    public static async Task<FoundMembers> Handle(
        GetModerators _,
        IQuerySession session,
        CancellationToken cancellation
    ) =>
        new([
            .. (
                await session
                    .Query<Account>()
                    .Where(account => account.Role != Role.Member && !account.IsSuspended)
                    .ToListAsync(cancellation)
            ).Select(account => account.ToMember()),
        ]);

    public static async Task<FoundMembers> Handle(
        FindMember query,
        IQuerySession session,
        CancellationToken cancellation
    )
    {
        var key = Username.Check(query.Name) is null ? Username.Key(query.Name) : "";
        return new([
            .. (
                await session
                    .Query<Account>()
                    .Where(account => account.NameKey == key && !account.IsSuspended)
                    .ToListAsync(cancellation)
            ).Select(account => account.ToMember()),
        ]);
    }
}

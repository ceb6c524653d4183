using Marten.Linq.MatchesSql;
using Unpopular.Accounts.Passwords;
using Unpopular.Moderation.Contracts;

namespace Unpopular.Accounts.Administer;

internal enum MemberState
{
    Unverified,
    Locked,
    Suspended,
    Moderator,
    Admin,
}

internal sealed record MemberJson(
    Guid Id,
    string Username,
    string Email,
    Role Role,
    bool IsVerified,
    bool IsLocked,
    bool IsSuspended,
    DateTime JoinedAt
);

internal sealed record FailedSignInJson(Guid MemberId, string? Username, string Address, DateTime At);

internal sealed class FindMembersHandler(IQuerySession session, Lockout lockout, TimeProvider clock)
{
    public static string Label(MemberState state) =>
        state switch
        {
            MemberState.Unverified => T("непотвърдени", "unverified"),
            MemberState.Locked => T("заключени", "locked"),
            MemberState.Suspended => T("спрени", "suspended"),
            MemberState.Moderator => T("модератори", "moderators"),
            _ => T("администратори", "admins"),
        };

    public MemberJson Describe(Account account) =>
        new(
            account.Id,
            account.Username,
            account.Email,
            account.Role,
            account.IsVerified,
            lockout.IsLocked(account),
            account.IsSuspended,
            account.JoinedAt.UtcDateTime
        );

    public Task<Result<Paged<MemberJson>>> ListAsync(QueryReader query, CancellationToken cancellation) =>
        query
            .Finish((Text: query.Text("q") ?? "", State: query.Choice<MemberState>("state"), Page: Paging.Read(query)))
            .MapAsync(async asked =>
                (
                    await In(asked.State, session, clock)
                        .Where(account =>
                            account.MatchesSql(
                                "(strpos(d.name_key, ?) > 0 or strpos(d.email_key, ?) > 0)",
                                Username.Key(asked.Text),
                                EmailAddress.Key(asked.Text)
                            )
                        )
                        .OrderByDescending(account => account.Id)
                        .PageAsync(asked.Page, cancellation)
                ).Map(Describe)
            );

    public Task<Result<Paged<FailedSignInJson>>> FailedSignInsAsync(
        QueryReader query,
        CancellationToken cancellation
    ) =>
        query
            .Finish((MemberId: query.Id("member"), Page: Paging.Read(query)))
            .MapAsync(async asked =>
            {
                var kept = clock.GetUtcNow() - FailedSignIn.KeptFor;
                var failures = session.Query<FailedSignIn>().Where(failure => failure.At > kept);
                if (asked.MemberId is { } memberId)
                    failures = failures.Where(failure => failure.AccountId == memberId);
                var page = await failures.OrderByDescending(failure => failure.Id).PageAsync(asked.Page, cancellation);
                var accounts = await session.LoadManyAsync<Account>(
                    cancellation,
                    page.Items.Select(failure => failure.AccountId).Distinct()
                );
                return page.Map(failure => new FailedSignInJson(
                    failure.AccountId,
                    accounts.FirstOrDefault(account => account.Id == failure.AccountId)?.Username,
                    failure.Address,
                    failure.At.UtcDateTime
                ));
            });

    public static IQueryable<Account> In(MemberState? state, IQuerySession session, TimeProvider clock)
    {
        var (all, now) = (session.Query<Account>(), clock.GetUtcNow());
        return state switch
        {
            MemberState.Unverified => all.Where(account => !account.IsVerified),
            MemberState.Locked => all.Where(account => account.LockedUntil > now),
            MemberState.Suspended => all.Where(account => account.IsSuspended),
            MemberState.Moderator => all.Where(account => account.Role == Role.Moderator),
            MemberState.Admin => all.Where(account => account.Role == Role.Admin),
            _ => all,
        };
    }
}

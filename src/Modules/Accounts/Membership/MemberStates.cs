namespace Unpopular.Accounts.Membership;

internal static class MemberStates
{
    public static string PluralLabel(this MemberState state) =>
        state switch
        {
            MemberState.Unverified => T("непотвърдени", "unverified"),
            MemberState.Locked => T("заключени", "locked"),
            MemberState.Suspended => T("спрени", "suspended"),
            MemberState.Moderator => T("модератори", "moderators"),
            _ => T("администратори", "admins"),
        };

    /// <param name="state">Null stands for every account.</param>
    public static IQueryable<Account> AccountsIn(this IQuerySession session, MemberState? state, DateTimeOffset now)
    {
        var all = session.Query<Account>();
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

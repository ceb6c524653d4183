namespace Unpopular.Moderation.Cases;

/// <summary>
/// A moderator does not judge what concerns themselves. An admin does, since there may be no one else.
/// </summary>
internal static class OwnCases
{
    public static Refusal LeftToOthers =>
        Refusal.Forbidden(
            T(
                "Това засяга самите вас, затова го решава друг модератор или администратор.",
                "This concerns you yourself, so another moderator or an admin decides it."
            )
        );

    public static bool MayJudge(this Member moderator, Guid? authorId) =>
        moderator.Id != authorId || moderator.Role == Role.Admin;

    /// <summary>Gives the cases that the moderator may see and decide.</summary>
    public static IQueryable<Case> CasesFor(this IQuerySession session, Member moderator)
    {
        if (moderator.Role == Role.Admin)
            return session.Query<Case>();

        return session.Query<Case>().Where(open => open.AuthorId == null || open.AuthorId != moderator.Id);
    }
}

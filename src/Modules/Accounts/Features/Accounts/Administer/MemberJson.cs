namespace Unpopular.Accounts.Administer;

internal sealed record MemberJson(
    Guid Id,
    string Username,
    string Email,
    Role Role,
    bool IsVerified,
    bool IsLocked,
    bool IsSuspended,
    DateTime JoinedAt
)
{
    public static MemberJson Of(Account account, bool isLocked) =>
        new(
            account.Id,
            account.Username,
            account.Email,
            account.Role,
            account.IsVerified,
            isLocked,
            account.IsSuspended,
            account.JoinedAt.UtcDateTime
        );
}

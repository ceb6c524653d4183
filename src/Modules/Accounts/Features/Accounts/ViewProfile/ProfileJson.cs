using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.ViewProfile;

internal sealed record ProfileJson(string Username, string Url, string? AvatarUrl, Role Role, DateTime JoinedAt)
{
    public static ProfileJson Of(Account account, PublicAddress address) =>
        new(
            account.Username,
            address.Of(Member.ProfilePath(account.Username)),
            AccountJson.AvatarUrlOf(account, address),
            account.Role,
            account.JoinedAt.UtcDateTime
        );
}

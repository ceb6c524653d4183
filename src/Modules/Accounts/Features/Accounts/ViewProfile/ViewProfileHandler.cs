using Microsoft.AspNetCore.Identity;

namespace Unpopular.Accounts.ViewProfile;

internal sealed class ViewProfileHandler(UserManager<Account> users)
{
    private static Refusal Missing => Refusal.NotFound(T("Няма член с такова име.", "No member has this name."));

    public async Task<Result<Account>> HandleAsync(string? name)
    {
        // An address is never looked up, so that no one can test whether it has an account.
        if (name is null || name.Contains('@'))
            return Missing;

        var account = await users.FindByLoginAsync(name);
        if (account is null || account.IsSuspended)
            return Missing;

        return account;
    }
}

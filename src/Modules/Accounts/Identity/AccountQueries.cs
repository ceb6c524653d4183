using Microsoft.AspNetCore.Identity;

namespace Unpopular.Accounts.Identity;

/// <summary>Finds accounts for reading. To change one, take it from <see cref="AccountLocks"/>.</summary>
internal static class AccountQueries
{
    public static Refusal NoSuchMember => Refusal.NotFound(T("Няма такъв член.", "There is no such member."));

    /// <summary>Ends the request with 401 when the caller's account has been deleted since it began.</summary>
    public static async Task<Account> LoadOwnAccountAsync(
        this IQuerySession session,
        Caller caller,
        CancellationToken cancellation
    )
    {
        var account = await session.LoadAsync<Account>(caller.SignedIn.Id, cancellation);
        return account ?? throw new BadHttpRequestException("The account is gone.", StatusCodes.Status401Unauthorized);
    }

    /// <summary>Finds an account by name or by address. Text that can be neither is not even looked up.</summary>
    public static async Task<Account?> FindByLoginAsync(this UserManager<Account> users, string? login)
    {
        if (EmailAddress.Parse(login) is { } email)
            return await users.FindByEmailAsync(email);

        var name = Username.Tidy(login);
        if (Username.Check(name) is not null)
            return null;

        return await users.FindByNameAsync(name);
    }
}

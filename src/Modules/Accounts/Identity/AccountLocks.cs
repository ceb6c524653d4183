using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.Identity;

/// <summary>Loads an account for a change. No one else changes it until the session's transaction ends.</summary>
internal static class AccountLocks
{
    public static async Task<Account?> LockAccountAsync(
        this IDocumentSession session,
        Guid id,
        CancellationToken cancellation
    )
    {
        await session.LockAsync($"accounts.account.{id}", cancellation);
        return await session.LoadAsync<Account>(id, cancellation);
    }

    /// <summary>Refuses when the caller's account has been deleted since the request began.</summary>
    public static async Task<Result<Account>> LockOwnAccountAsync(
        this IDocumentSession session,
        Caller caller,
        CancellationToken cancellation
    )
    {
        var account = await session.LockAccountAsync(caller.SignedIn.Id, cancellation);
        if (account is null)
            return Refusal.Unauthorized(T("Профилът вече не съществува.", "The account no longer exists."));

        return account;
    }
}

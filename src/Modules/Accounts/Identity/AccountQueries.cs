using Microsoft.AspNetCore.Identity;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.Identity;

internal static class AccountQueries
{
    /// <summary>The account as it is now, which no one else changes until this transaction ends.</summary>
    public static async Task<Account?> LockAccountAsync(
        this IDocumentSession session,
        Guid id,
        CancellationToken cancellation
    )
    {
        await session.LockAsync($"accounts.account.{id}", cancellation);
        return await session.LoadAsync<Account>(id, cancellation);
    }

    /// <summary>Refuses when the account has been deleted since the request began.</summary>
    public static async Task<Result<Account>> LockOwnAccountAsync(
        this IDocumentSession session,
        Caller caller,
        CancellationToken cancellation
    ) => await session.LockAccountAsync(caller.SignedIn.Id, cancellation) is { } account ? account : Gone();

    public static async Task<Account> LoadOwnAccountAsync(
        this IQuerySession session,
        Caller caller,
        CancellationToken cancellation
    ) =>
        await session.LoadAsync<Account>(caller.SignedIn.Id, cancellation)
        ?? throw new BadHttpRequestException("The account is gone.", Gone().Status);

    /// <summary>By name or by address. Text that can be neither is not even looked up.</summary>
    public static async Task<Account?> FindByLoginAsync(this UserManager<Account> users, string? login) =>
        EmailAddress.Parse(login) is { } email ? await users.FindByEmailAsync(email)
        : Username.Check(Username.Tidy(login)) is null ? await users.FindByNameAsync(Username.Tidy(login))
        : null;

    /// <summary>
    /// Null when the name and the address are free for this account. They then stay so until the transaction ends.
    /// Take an account's own lock before this one.
    /// </summary>
    public static async Task<Refusal?> ClaimAsync(
        this IDocumentSession session,
        Guid claimant,
        string? name,
        string? email,
        CancellationToken cancellation
    )
    {
        await session.LockAsync("accounts.names", cancellation);
        var (nameKey, emailKey) = (Username.Key(name ?? ""), EmailAddress.Key(email ?? ""));
        var holders = await session
            .Query<Account>()
            .Where(account => account.Id != claimant && (account.NameKey == nameKey || account.EmailKey == emailKey))
            .ToListAsync(cancellation);
        var taken = Refusal.Of(
            holders.Any(holder => holder.NameKey == nameKey)
                ? new(
                    "username",
                    T(
                        "Това име, или много подобно на него, вече е заето.",
                        "This name, or one that looks just like it, is taken."
                    )
                )
                : null,
            holders.Any(holder => holder.EmailKey == emailKey)
                ? new("email", T("Вече има профил с този адрес.", "An account has this address already."))
                : null
        );
        return taken is null
            ? Refusal.Of(Username.CheckScripts(name ?? ""))
            : taken with
            {
                Status = StatusCodes.Status409Conflict,
            };
    }

    /// <summary>Null when the site keeps a working admin without this locked account. Two admins cannot remove each other at once.</summary>
    public static async Task<Refusal?> CheckNotLastAdminAsync(
        this IDocumentSession session,
        Account leaving,
        CancellationToken cancellation
    )
    {
        if (leaving.Role != Role.Admin)
            return null;
        await session.LockAsync("accounts.admins", cancellation);
        return await session
            .Query<Account>()
            .AnyAsync(
                other => other.Id != leaving.Id && other.Role == Role.Admin && other.IsVerified && !other.IsSuspended,
                cancellation
            )
            ? null
            : Refusal.Conflict(
                T(
                    "Това е последният администратор. Първо направете друг.",
                    "This is the last admin. Make another one first."
                )
            );
    }

    private static Refusal Gone() =>
        Refusal.Unauthorized(T("Профилът вече не съществува.", "The account no longer exists."));
}

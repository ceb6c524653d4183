using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.Membership;

/// <summary>Keeps usernames and addresses unique, also between requests that arrive at once.</summary>
internal static class NameClaims
{
    private static FieldError NameIsTaken =>
        new(
            "username",
            T(
                "Това име, или много подобно на него, вече е заето.",
                "This name, or one that looks just like it, is taken."
            )
        );

    private static FieldError EmailIsTaken =>
        new("email", T("Вече има профил с този адрес.", "An account has this address already."));

    /// <summary>No one else can take a name or an address until this transaction ends.</summary>
    public static Task LockNamesAsync(this IDocumentSession session, CancellationToken cancellation) =>
        session.LockAsync("accounts.names", cancellation);

    /// <summary>
    /// Gives null when the name and the address are free for this account. They then stay so until the transaction
    /// ends. To avoid a deadlock, lock the account itself before calling this.
    /// </summary>
    public static async Task<Refusal?> ClaimAsync(
        this IDocumentSession session,
        Guid claimant,
        string? name,
        string? email,
        CancellationToken cancellation
    )
    {
        await session.LockNamesAsync(cancellation);

        var nameKey = Username.Key(name ?? "");
        var emailKey = EmailAddress.Key(email ?? "");
        var holders = await session
            .Query<Account>()
            .Where(account => account.Id != claimant && (account.NameKey == nameKey || account.EmailKey == emailKey))
            .ToListAsync(cancellation);

        var nameError = holders.Any(holder => holder.NameKey == nameKey) ? NameIsTaken : null;
        var emailError = holders.Any(holder => holder.EmailKey == emailKey) ? EmailIsTaken : null;
        if (Refusal.Of(nameError, emailError) is { } taken)
            return taken with { Status = StatusCodes.Status409Conflict };

        return Refusal.Of(Username.CheckScripts(name ?? ""));
    }
}

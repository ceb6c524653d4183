using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.Membership;

/// <summary>The site must always keep one admin who can sign in and act.</summary>
internal static class LastAdmin
{
    /// <summary>Gives null when the site can do without this account, which the caller has locked.</summary>
    public static async Task<Refusal?> CheckNotLastAdminAsync(
        this IDocumentSession session,
        Account leaving,
        CancellationToken cancellation
    )
    {
        if (leaving.Role != Role.Admin)
            return null;

        // Without this lock, two admins could remove each other at once.
        await session.LockAsync("accounts.admins", cancellation);
        var hasAnother = await session
            .Query<Account>()
            .AnyAsync(
                other => other.Id != leaving.Id && other.Role == Role.Admin && other.IsVerified && !other.IsSuspended,
                cancellation
            );
        if (hasAnother)
            return null;

        return Refusal.Conflict(
            T(
                "Това е последният администратор. Първо направете друг.",
                "This is the last admin. Make another one first."
            )
        );
    }
}

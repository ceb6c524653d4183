using Microsoft.AspNetCore.Identity;

namespace Unpopular.Accounts.Passwords;

/// <summary>Bounds how many hashes are worked on at once. Call it before taking a lock, since it may wait.</summary>
internal sealed class PasswordHashing(IPasswordHasher<Account> hasher) : IDisposable
{
    // Identity's interface asks for an account, which our hasher never reads.
    private static readonly Account Nobody = new()
    {
        Username = "",
        Email = "",
        Language = "",
        JoinedAt = default,
    };

    private readonly WorkLimit _limit = new(mostWaiting: 100);

    public Task<string> HashAsync(string password, CancellationToken cancellation) =>
        _limit.RunAsync(() => hasher.HashPassword(Nobody, password), cancellation);

    /// <summary>
    /// Gives null for a wrong password. For the right one it gives the hash to keep, which is a new one when the
    /// stored hash is outdated.
    /// </summary>
    public async Task<string?> VerifyAsync(Account? account, string? password, CancellationToken cancellation)
    {
        var given = password ?? "";
        if (account is null)
        {
            // The same work is done without an account, so that the time does not tell whether one exists.
            await HashAsync(given, cancellation);
            return null;
        }

        var verdict = await _limit.RunAsync(
            () => hasher.VerifyHashedPassword(account, account.PasswordHash, given),
            cancellation
        );
        return verdict switch
        {
            PasswordVerificationResult.Success => account.PasswordHash,
            PasswordVerificationResult.SuccessRehashNeeded => await HashAsync(given, cancellation),
            _ => null,
        };
    }

    public void Dispose() => _limit.Dispose();
}

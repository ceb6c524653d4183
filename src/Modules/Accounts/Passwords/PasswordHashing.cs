using Microsoft.AspNetCore.Identity;

namespace Unpopular.Accounts.Passwords;

/// <summary>Bounds how many hashes are worked on at once. Call it before taking a lock, since it may wait.</summary>
internal sealed class PasswordHashing(IPasswordHasher<Account> hasher) : IDisposable
{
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
    /// The hash to keep when the password is right, which is a new one if the old is outdated; else null. It takes as
    /// long without an account as with one.
    /// </summary>
    public async Task<string?> VerifyAsync(Account? account, string? password, CancellationToken cancellation)
    {
        if (account is null)
        {
            await HashAsync(password ?? "", cancellation);
            return null;
        }

        return await _limit.RunAsync(
            () => hasher.VerifyHashedPassword(account, account.PasswordHash, password ?? ""),
            cancellation
        ) switch
        {
            PasswordVerificationResult.Success => account.PasswordHash,
            PasswordVerificationResult.SuccessRehashNeeded => await HashAsync(password ?? "", cancellation),
            _ => null,
        };
    }

    public void Dispose() => _limit.Dispose();
}

using Microsoft.AspNetCore.Identity;

namespace Unpopular.Accounts.Identity;

internal sealed partial class AccountStore
    : IUserAuthenticatorKeyStore<Account>,
        IUserTwoFactorRecoveryCodeStore<Account>
{
    public Task SetAuthenticatorKeyAsync(Account user, string key, CancellationToken cancellationToken) =>
        Task.FromResult(user.AuthenticatorKey = key);

    public Task<string?> GetAuthenticatorKeyAsync(Account user, CancellationToken cancellationToken) =>
        Task.FromResult(user.AuthenticatorKey);

    public Task ReplaceCodesAsync(
        Account user,
        IEnumerable<string> recoveryCodes,
        CancellationToken cancellationToken
    ) => Task.FromResult(user.RecoveryCodeHashes = [.. recoveryCodes.Select(code => HashOf(user, code))]);

    public Task<bool> RedeemCodeAsync(Account user, string code, CancellationToken cancellationToken) =>
        Task.FromResult(user.RecoveryCodeHashes.Remove(HashOf(user, code)));

    public Task<int> CountCodesAsync(Account user, CancellationToken cancellationToken) =>
        Task.FromResult(user.RecoveryCodeHashes.Count);

    private static string HashOf(Account user, string code) =>
        Secrets.Hash($"{user.Id}{string.Concat(code.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant()}");
}

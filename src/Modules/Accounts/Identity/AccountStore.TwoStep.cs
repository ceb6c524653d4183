using Microsoft.AspNetCore.Identity;

namespace Unpopular.Accounts.Identity;

internal sealed partial class AccountStore
    : IUserAuthenticatorKeyStore<Account>,
        IUserTwoFactorRecoveryCodeStore<Account>
{
    public Task SetAuthenticatorKeyAsync(Account user, string key, CancellationToken cancellationToken)
    {
        user.AuthenticatorKey = key;
        return Task.CompletedTask;
    }

    public Task<string?> GetAuthenticatorKeyAsync(Account user, CancellationToken cancellationToken) =>
        Task.FromResult(user.AuthenticatorKey);

    public Task ReplaceCodesAsync(Account user, IEnumerable<string> recoveryCodes, CancellationToken cancellationToken)
    {
        user.RecoveryCodeHashes = [.. recoveryCodes.Select(code => HashRecoveryCode(user, code))];
        return Task.CompletedTask;
    }

    public Task<bool> RedeemCodeAsync(Account user, string code, CancellationToken cancellationToken)
    {
        var wasUnused = user.RecoveryCodeHashes.Remove(HashRecoveryCode(user, code));
        return Task.FromResult(wasUnused);
    }

    public Task<int> CountCodesAsync(Account user, CancellationToken cancellationToken) =>
        Task.FromResult(user.RecoveryCodeHashes.Count);

    // The account's id is the salt. Hyphens, spaces and case are ignored, since people type these codes by hand.
    private static string HashRecoveryCode(Account user, string code)
    {
        var plain = string.Concat(code.Where(char.IsAsciiLetterOrDigit)).ToUpperInvariant();
        return Secrets.Hash($"{user.Id}{plain}");
    }
}

using System.Security.Cryptography;
using Microsoft.AspNetCore.DataProtection;

namespace Unpopular.Accounts.SignIn;

/// <summary>
/// A ticket shows that a password was right a moment ago, so that the form for the second step need not ask for it
/// again. It is made from the salted password hash, so it fits one account, and only until its password changes.
/// </summary>
internal sealed class PasswordTickets(IDataProtectionProvider protection)
{
    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(5);

    private readonly ITimeLimitedDataProtector _protector = protection
        .CreateProtector("second-step")
        .ToTimeLimitedDataProtector();

    public string IssueFor(Account account) => _protector.Protect(Secrets.Hash(account.PasswordHash), Lifetime);

    public bool Fits(string ticket, Account account)
    {
        try
        {
            return _protector.Unprotect(ticket) == Secrets.Hash(account.PasswordHash);
        }
        catch (Exception fault) when (fault is CryptographicException or FormatException)
        {
            return false;
        }
    }
}

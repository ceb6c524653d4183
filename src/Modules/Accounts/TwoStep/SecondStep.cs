using System.Globalization;
using Microsoft.AspNetCore.Identity;

namespace Unpopular.Accounts.TwoStep;

/// <summary>
/// Checks a code from the authenticator app or a recovery code, and uses it up. Call it with the account locked, so
/// that guesses made at once are all counted.
/// </summary>
internal sealed class SecondStep(UserManager<Account> users, TimeProvider clock)
{
    private const int AppCodeLength = 6;

    // Identity accepts a code for five steps of 30 seconds, so five codes are valid at any moment.
    private const int CodesValidAtOnce = 5;

    private const int FreeGuesses = 10;

    private static readonly TimeSpan LongestWait = TimeSpan.FromDays(1);

    public static FieldError WrongCode =>
        new("code", T("Кодът е грешен или вече е използван.", "The code is wrong, or was used already."));

    /// <summary>Gives null when a code may be tried.</summary>
    public Refusal? CheckWait(Account account)
    {
        if (account.NextCodeAt is not { } allowedAt)
            return null;

        var wait = allowedAt - clock.GetUtcNow();
        if (wait <= TimeSpan.Zero)
            return null;

        var minutes = Math.Ceiling(wait.TotalMinutes);
        var message = T(
            $"Твърде много грешни кодове. Опитайте след {minutes} мин.",
            $"Too many wrong codes. Try again in {minutes} min."
        );
        return Refusal.TooSoon(message, wait);
    }

    /// <summary>Changes the account whether the code is right or wrong. The caller stores it.</summary>
    public async Task<bool> AcceptsAsync(Account account, string code)
    {
        var isRight = await UseCodeAsync(account, code);
        account.WrongCodes = isRight ? 0 : account.WrongCodes + 1;
        account.NextCodeAt = NextCodeAt(account.WrongCodes);
        return isRight;
    }

    // When the free guesses are used up, the wait is a minute, and each further wrong code doubles it.
    private DateTimeOffset? NextCodeAt(int wrongCodes)
    {
        if (wrongCodes < FreeGuesses)
            return null;

        var doubledMinutes = Math.Pow(2, wrongCodes - FreeGuesses);
        return clock.GetUtcNow().AddMinutes(Math.Min(doubledMinutes, LongestWait.TotalMinutes));
    }

    private async Task<bool> UseCodeAsync(Account account, string code)
    {
        var plain = string.Concat(code.Where(char.IsAsciiLetterOrDigit));
        var isAppCode = plain.Length == AppCodeLength && plain.All(char.IsAsciiDigit);
        if (isAppCode)
            return await UseAppCodeAsync(account, plain);

        var recovery = await users.RedeemTwoFactorRecoveryCodeAsync(account, plain);
        return recovery.Succeeded;
    }

    private async Task<bool> UseAppCodeAsync(Account account, string digits)
    {
        var number = int.Parse(digits, CultureInfo.InvariantCulture);
        if (account.UsedCodes.Contains(number))
            return false;
        if (!await users.VerifyTwoFactorTokenAsync(account, TokenOptions.DefaultAuthenticatorProvider, digits))
            return false;

        account.UsedCodes = [.. account.UsedCodes.Append(number).TakeLast(CodesValidAtOnce)];
        return true;
    }
}

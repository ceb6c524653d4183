using System.Globalization;
using Microsoft.AspNetCore.Identity;

namespace Unpopular.Accounts.UseTwoStep;

/// <summary>Checks the code of a locked account, and uses it up.</summary>
internal sealed class SecondStep(UserManager<Account> users, TimeProvider clock)
{
    // Identity accepts a code for five steps of 30 seconds.
    private const int ValidAtOnce = 5;
    private const int FreeGuesses = 10;

    public static FieldError WrongCode =>
        new("code", T("Кодът е грешен или вече е използван.", "The code is wrong, or was used already."));

    /// <summary>Null when a code may be tried.</summary>
    public Refusal? CheckWait(Account account) =>
        account.NextCodeAt - clock.GetUtcNow() is { Ticks: > 0 } wait
            ? Refusal.TooSoon(
                T(
                    $"Твърде много грешни кодове. Опитайте след {Math.Ceiling(wait.TotalMinutes)} мин.",
                    $"Too many wrong codes. Try again in {Math.Ceiling(wait.TotalMinutes)} min."
                ),
                wait
            )
            : null;

    /// <summary>Past a few wrong codes, each doubles the wait before the next, up to a day. The caller stores the account.</summary>
    public async Task<bool> AcceptsAsync(Account account, string code)
    {
        var isRight = await IsRightAsync(account, code);
        account.WrongCodes = isRight ? 0 : account.WrongCodes + 1;
        account.NextCodeAt =
            account.WrongCodes < FreeGuesses
                ? null
                : clock.GetUtcNow().AddMinutes(Math.Min(Math.Pow(2, account.WrongCodes - FreeGuesses), 24 * 60));
        return isRight;
    }

    private async Task<bool> IsRightAsync(Account account, string code)
    {
        var plain = string.Concat(code.Where(char.IsAsciiLetterOrDigit));
        if (plain.Length != 6 || !int.TryParse(plain, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
            return (await users.RedeemTwoFactorRecoveryCodeAsync(account, plain)).Succeeded;

        if (
            account.UsedCodes.Contains(number)
            || !await users.VerifyTwoFactorTokenAsync(account, TokenOptions.DefaultAuthenticatorProvider, plain)
        )
            return false;
        account.UsedCodes = [.. account.UsedCodes.Append(number).TakeLast(ValidAtOnce)];
        return true;
    }
}

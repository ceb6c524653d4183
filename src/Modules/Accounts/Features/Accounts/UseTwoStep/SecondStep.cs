using System.Globalization;
using Microsoft.AspNetCore.Identity;

namespace Unpopular.Accounts.UseTwoStep;

/// <summary>Checks the code of a locked account, and uses it up.</summary>
internal sealed class SecondStep(UserManager<Account> users)
{
    // Identity accepts a code for five steps of 30 seconds.
    private const int ValidAtOnce = 5;

    public static FieldError WrongCode => new("code", T("Кодът е грешен или вече е използван.", "The code is wrong, or was used already."));

    public async Task<bool> AcceptsAsync(Account account, string code)
    {
        var plain = string.Concat(code.Where(char.IsAsciiLetterOrDigit));
        if (plain.Length != 6 || !int.TryParse(plain, NumberStyles.None, CultureInfo.InvariantCulture, out var number))
            return (await users.RedeemTwoFactorRecoveryCodeAsync(account, plain)).Succeeded;

        if (account.UsedCodes.Contains(number) || !await users.VerifyTwoFactorTokenAsync(account, TokenOptions.DefaultAuthenticatorProvider, plain)) return false;
        account.UsedCodes = [.. account.UsedCodes.Append(number).TakeLast(ValidAtOnce)];
        return true;
    }
}

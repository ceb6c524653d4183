using System.Globalization;
using System.Text.RegularExpressions;

namespace Unpopular.Accounts.Identity;

internal static partial class EmailAddress
{
    private const int Longest = 254;

    /// <summary>A bare address, with its domain in lower-case ASCII; null for anything else, a display name or a list included.</summary>
    public static string? Parse(string? text)
    {
        if (UserText.Tidy(text) is not { Length: <= Longest } tidy || tidy.Split('@') is not [var box, var domain])
            return null;
        try
        {
            var address = $"{box}@{new IdnMapping().GetAscii(domain).ToLowerInvariant()}";
            return address.Length <= Longest && Shape().IsMatch(address) ? address : null;
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    public static string Key(string address) => address.ToLowerInvariant();

    [GeneratedRegex(
        @"^(?=[^@]{1,64}@)[A-Za-z0-9#$%&'*+/=?^_`{|}~!-]+(\.[A-Za-z0-9#$%&'*+/=?^_`{|}~!-]+)*@([a-z0-9-]+\.)+[a-z][a-z0-9-]+\z"
    )]
    private static partial Regex Shape();
}

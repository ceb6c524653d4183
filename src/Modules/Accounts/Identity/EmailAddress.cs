using System.Globalization;
using System.Text.RegularExpressions;

namespace Unpopular.Accounts.Identity;

internal static partial class EmailAddress
{
    public const int Longest = 254;

    private const string AtMost64BeforeTheAt = "(?=[^@]{1,64}@)";
    private const string Word = "[A-Za-z0-9#$%&'*+/=?^_`{|}~!-]+";
    private const string Mailbox = $@"{Word}(\.{Word})*";
    private const string Domain = @"([a-z0-9-]+\.)+[a-z][a-z0-9-]+";

    /// <summary>
    /// Gives a bare address with its domain in lower-case ASCII. Anything else gives null, even an address with a
    /// display name or a list of addresses.
    /// </summary>
    public static string? Parse(string? text)
    {
        var tidy = UserText.Tidy(text);
        if (tidy.Length > Longest)
            return null;
        if (tidy.Split('@') is not [var mailbox, var domain])
            return null;
        if (ToAscii(domain) is not { } asciiDomain)
            return null;

        // The ASCII form of a domain can be longer than what was typed.
        var address = $"{mailbox}@{asciiDomain}";
        return address.Length <= Longest && Shape().IsMatch(address) ? address : null;
    }

    /// <summary>Addresses that differ only in case have the same key.</summary>
    public static string Key(string address) => address.ToLowerInvariant();

    private static string? ToAscii(string domain)
    {
        try
        {
            return new IdnMapping().GetAscii(domain).ToLowerInvariant();
        }
        catch (ArgumentException)
        {
            return null;
        }
    }

    [GeneratedRegex($@"^{AtMost64BeforeTheAt}{Mailbox}@{Domain}\z")]
    private static partial Regex Shape();
}

using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace Unpopular.Accounts.Identity;

/// <summary>Cookies, tokens and mailed links are 256 random bits, of which only the hash is stored.</summary>
internal static class Secrets
{
    private const int LengthInBytes = 32;

    public static string New() => Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(LengthInBytes));

    public static string Hash(string? secret)
    {
        var bytes = Encoding.UTF8.GetBytes(secret ?? "");
        return Convert.ToHexStringLower(SHA256.HashData(bytes));
    }
}

using System.Buffers.Text;
using System.Security.Cryptography;
using System.Text;

namespace Unpopular.Accounts.Identity;

/// <summary>Cookies, tokens and mailed links are 256 random bits, of which only the hash is stored.</summary>
internal static class Secrets
{
    public static string New() => Base64Url.EncodeToString(RandomNumberGenerator.GetBytes(32));

    public static string Hash(string? secret) =>
        Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(secret ?? "")));
}

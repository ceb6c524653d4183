using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Identity;
using NSec.Cryptography;

namespace Unpopular.Accounts.Passwords;

/// <summary>Argon2id from libsodium at OWASP's parameters, stored in the PHC string format.</summary>
internal sealed partial class Argon2Hasher : IPasswordHasher<Account>
{
    private static readonly Argon2Parameters Current = new()
    {
        MemorySize = 19 * 1024,
        NumberOfPasses = 2,
        DegreeOfParallelism = 1,
    };

    /// <summary>As the original site stored them, at a cost that cannot stall a sign-in.</summary>
    public static bool IsBcrypt(string hash) => Bcrypt().IsMatch(hash);

    public string HashPassword(Account user, string password)
    {
        var salt = RandomNumberGenerator.GetBytes(16);
        return $"$argon2id$v=19$m={Current.MemorySize},t={Current.NumberOfPasses},p=1${Unpadded(salt)}${Unpadded(Derive(password, salt, Current))}";
    }

    public PasswordVerificationResult VerifyHashedPassword(Account user, string hashedPassword, string providedPassword)
    {
        if (IsBcrypt(hashedPassword))
            return BCrypt.Net.BCrypt.Verify(providedPassword, hashedPassword)
                ? PasswordVerificationResult.SuccessRehashNeeded
                : PasswordVerificationResult.Failed;
        if (Stored().Match(hashedPassword) is not { Success: true, Groups: var parts })
            return PasswordVerificationResult.Failed;

        var used = Current with
        {
            MemorySize = long.Parse(parts["memory"].Value, CultureInfo.InvariantCulture),
            NumberOfPasses = long.Parse(parts["passes"].Value, CultureInfo.InvariantCulture),
        };
        var derived = Derive(providedPassword, Convert.FromBase64String($"{parts["salt"]}=="), used);
        return !CryptographicOperations.FixedTimeEquals(derived, Convert.FromBase64String($"{parts["hash"]}="))
                ? PasswordVerificationResult.Failed
            : used.Equals(Current) ? PasswordVerificationResult.Success
            : PasswordVerificationResult.SuccessRehashNeeded;
    }

    // Keyboards differ in whether "й" is one code point or two.
    private static byte[] Derive(string password, byte[] salt, Argon2Parameters parameters) =>
        PasswordBasedKeyDerivationAlgorithm
            .Argon2id(parameters)
            .DeriveBytes(Encoding.UTF8.GetBytes(UserText.Normalize(password)), salt, count: 32);

    private static string Unpadded(byte[] bytes) => Convert.ToBase64String(bytes).TrimEnd('=');

    [GeneratedRegex(@"^\$2[aby]\$(0[4-9]|1[0-5])\$[./A-Za-z0-9]{53}\z")]
    private static partial Regex Bcrypt();

    [GeneratedRegex(
        @"^\$argon2id\$v=19\$m=(?<memory>[0-9]+),t=(?<passes>[0-9]+),p=1\$(?<salt>[^$]{22})\$(?<hash>[^$]{43})$"
    )]
    private static partial Regex Stored();
}

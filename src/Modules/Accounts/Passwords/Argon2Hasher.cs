using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.AspNetCore.Identity;
using NSec.Cryptography;

namespace Unpopular.Accounts.Passwords;

/// <summary>
/// Hashes with libsodium's Argon2id at OWASP's parameters, and writes the PHC string format. It also verifies the
/// bcrypt hashes of the original site.
/// </summary>
internal sealed partial class Argon2Hasher : IPasswordHasher<Account>
{
    private const int SaltBytes = 16;
    private const int HashBytes = 32;
    private const int KibibytesInMebibyte = 1024;

    private static readonly Argon2Parameters Current = new()
    {
        MemorySize = 19 * KibibytesInMebibyte,
        NumberOfPasses = 2,
        DegreeOfParallelism = 1,
    };

    /// <summary>Accepts bcrypt only up to a cost of 15, since a higher one could stall a sign-in.</summary>
    public static bool IsBcrypt(string hash) => BcryptFormat().IsMatch(hash);

    public string HashPassword(Account user, string password)
    {
        var salt = RandomNumberGenerator.GetBytes(SaltBytes);
        var hash = Derive(password, salt, Current);

        var parameters = $"m={Current.MemorySize},t={Current.NumberOfPasses},p=1";
        return $"$argon2id$v=19${parameters}${ToUnpaddedBase64(salt)}${ToUnpaddedBase64(hash)}";
    }

    public PasswordVerificationResult VerifyHashedPassword(
        Account user,
        string hashedPassword,
        string providedPassword
    ) =>
        IsBcrypt(hashedPassword)
            ? VerifyBcrypt(hashedPassword, providedPassword)
            : VerifyArgon2(hashedPassword, providedPassword);

    private static PasswordVerificationResult VerifyBcrypt(string stored, string password) =>
        BCrypt.Net.BCrypt.Verify(password, stored)
            ? PasswordVerificationResult.SuccessRehashNeeded
            : PasswordVerificationResult.Failed;

    private static PasswordVerificationResult VerifyArgon2(string stored, string password)
    {
        var match = Argon2Format().Match(stored);
        if (!match.Success)
            return PasswordVerificationResult.Failed;

        var parts = match.Groups;
        var parameters = Current with
        {
            MemorySize = long.Parse(parts["memory"].Value, CultureInfo.InvariantCulture),
            NumberOfPasses = long.Parse(parts["passes"].Value, CultureInfo.InvariantCulture),
        };

        // The format leaves out base64's padding, which is "==" after a salt and "=" after a hash.
        var salt = Convert.FromBase64String($"{parts["salt"].Value}==");
        var expected = Convert.FromBase64String($"{parts["hash"].Value}=");

        var derived = Derive(password, salt, parameters);
        if (!CryptographicOperations.FixedTimeEquals(derived, expected))
            return PasswordVerificationResult.Failed;

        return parameters.Equals(Current)
            ? PasswordVerificationResult.Success
            : PasswordVerificationResult.SuccessRehashNeeded;
    }

    private static byte[] Derive(string password, byte[] salt, Argon2Parameters parameters)
    {
        // Keyboards differ in whether "й" is one code point or two.
        var normalized = Encoding.UTF8.GetBytes(UserText.Normalize(password));
        return PasswordBasedKeyDerivationAlgorithm.Argon2id(parameters).DeriveBytes(normalized, salt, HashBytes);
    }

    private static string ToUnpaddedBase64(byte[] bytes) => Convert.ToBase64String(bytes).TrimEnd('=');

    [GeneratedRegex(@"^\$2[aby]\$(0[4-9]|1[0-5])\$[./A-Za-z0-9]{53}\z")]
    private static partial Regex BcryptFormat();

    [GeneratedRegex(
        @"^\$argon2id\$v=19\$m=(?<memory>[0-9]+),t=(?<passes>[0-9]+),p=1\$(?<salt>[^$]{22})\$(?<hash>[^$]{43})$"
    )]
    private static partial Regex Argon2Format();
}

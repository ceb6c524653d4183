using System.Text.RegularExpressions;
using Unpopular.Accounts.Passwords;
using Unpopular.SharedKernel.Original;
using Unpopular.SharedKernel.Photos;

namespace Unpopular.Accounts.ImportOriginal;

/// <summary>Reads one row of the original site's table of users.</summary>
internal sealed partial class OriginalUserRow(DumpRow row)
{
    // This leaves room for the id within the longest username.
    private const int LongestNameBeforeId = 20;

    public DumpRow Source => row;

    /// <summary>It is 0 when the row has no readable id.</summary>
    public long Id => row.Number("id") ?? 0;

    public string WantedName => Username.Tidy(row["username"]);

    public string? Email => EmailAddress.Parse(row["email"]);

    public bool IsVerified => row["verified"]?.Trim() is "t" or "true";

    /// <summary>An admin stays one only with a verified address.</summary>
    public Role Role => IsVerified && IsMarkedAsAdmin ? Role.Admin : Role.Member;

    private bool IsMarkedAsAdmin => row["admin"] is "t" or "true";

    /// <summary>Gives the names to try, from the one that the user had to one made of their id alone.</summary>
    public string[] CandidateNames()
    {
        var plain = ForbiddenInName().Replace(WantedName, "_");
        var shortened = plain[..Math.Min(plain.Length, LongestNameBeforeId)];
        return [WantedName, plain, $"{shortened}_{Id}", $"member_{Id}"];
    }

    /// <summary>Gives an empty hash, which no password fits, when the stored one is not a usable bcrypt hash.</summary>
    public string PasswordHash()
    {
        var hash = row["hash"]?.Trim() ?? "";
        return Argon2Hasher.IsBcrypt(hash) ? hash : "";
    }

    public StoredPhoto? Avatar()
    {
        var link = row["avatar"] ?? "";
        var key = row["avatar_public_id"] ?? "";

        var isOnCloudinary = CloudinaryLinks.At(link, 0) is not null;
        if (!isOnCloudinary || key.Length == 0)
            return null;

        // PostgreSQL cannot store a NUL in a document.
        if (key.Contains('\0') || link.Contains('\0'))
            return null;

        return new StoredPhoto(key, [AvatarWidth.Small, AvatarWidth.Large], Height: AvatarWidth.Large) { Link = link };
    }

    [GeneratedRegex(@"[^A-Za-z\u0400-\u045F0-9_]+")]
    private static partial Regex ForbiddenInName();
}

using System.Security.Claims;
using Microsoft.AspNetCore.Authentication;

namespace Unpopular.Accounts.UseOpenId;

/// <summary>Who the provider said, a moment ago, that this browser belongs to. It waits in a cookie.</summary>
/// <param name="Key">The issuer and its id for the person. Accounts are found by this, and never by address.</param>
/// <param name="VerifiedEmail">It is null unless the provider vouches for the address.</param>
internal sealed record OpenIdProof(string Key, string? VerifiedEmail, string? Username)
{
    public const string Scheme = "openid-proof";
    public const string VerifiedClaim = "email_verified";
    public const string NameClaim = "preferred_username";

    public static async Task<OpenIdProof?> ReadAsync(HttpContext context)
    {
        var authentication = await context.AuthenticateAsync(Scheme);
        if (authentication.Principal is not { } person)
            return null;
        if (person.FindFirst("sub") is not { } subject)
            return null;

        var key = $"{subject.Issuer} {subject.Value}";
        return new OpenIdProof(key, VerifiedEmailOf(person), person.FindFirstValue(NameClaim));
    }

    public static Task ForgetAsync(HttpContext context) => context.SignOutAsync(Scheme);

    private static string? VerifiedEmailOf(ClaimsPrincipal person)
    {
        if (!bool.TryParse(person.FindFirstValue(VerifiedClaim), out var isVerified) || !isVerified)
            return null;

        return person.FindFirstValue("email");
    }
}

using Microsoft.AspNetCore.Authentication;

namespace Unpopular.Accounts.UseOpenId;

/// <summary>Who the provider said, a moment ago, that this browser belongs to.</summary>
/// <param name="Key">The issuer and its id for the person. Accounts are found by this, and never by the address.</param>
/// <param name="VerifiedEmail">Null unless the provider vouches for it.</param>
internal sealed record OpenIdProof(string Key, string? VerifiedEmail, string? Username)
{
    public const string VerifiedClaim = "email_verified";
    public const string NameClaim = "preferred_username";

    public static async Task<OpenIdProof?> ReadAsync(HttpContext context) =>
        (await context.AuthenticateAsync(OpenIdSetup.ProofScheme)).Principal is { } person
        && person.FindFirst("sub") is { } subject
            ? new(
                $"{subject.Issuer} {subject.Value}",
                bool.TryParse(person.FindFirst(VerifiedClaim)?.Value, out var isVerified) && isVerified
                    ? person.FindFirst("email")?.Value
                    : null,
                person.FindFirst(NameClaim)?.Value
            )
            : null;
}

using System.Security.Claims;

namespace Unpopular.SharedKernel.Security;

/// <summary>Who is signed in, as of this very request.</summary>
public sealed record Member(
    Guid Id,
    string Name,
    Role Role,
    bool IsVerified,
    string? AvatarUrl,
    DateTimeOffset JoinedAt
)
{
    public static string ProfilePath(string name) => $"/users/{Uri.EscapeDataString(name)}";

    public static Member? Of(ClaimsPrincipal? user) => (user?.Identity as MemberIdentity)?.Member;

    public ClaimsPrincipal ToPrincipal(string scheme) => new(new MemberIdentity(this, scheme));

    // Antiforgery ties its tokens to the name identifier.
    private Claim[] Claims() => [new(ClaimTypes.NameIdentifier, Id.ToString()), new(ClaimTypes.Name, Name)];

    private sealed class MemberIdentity(Member member, string scheme) : ClaimsIdentity(member.Claims(), scheme)
    {
        public Member Member => member;

        public override ClaimsIdentity Clone() => new MemberIdentity(member, AuthenticationType!);
    }
}

using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.Shared;

/// <summary>One's own account. No one else is ever shown the address.</summary>
/// <param name="OpenId">The issuer and subject of the connected OpenID Connect identity.</param>
internal sealed record AccountJson(
    string Username,
    string Email,
    bool IsVerified,
    Role Role,
    string Language,
    string? AvatarUrl,
    bool HasTwoStep,
    string? OpenId,
    DateTime JoinedAt
)
{
    public static AccountJson Of(Account account, PublicAddress address) =>
        new(
            account.Username,
            account.Email,
            account.IsVerified,
            account.Role,
            account.Language,
            account.Avatar is { } avatar ? address.Of(avatar.UrlAt(int.MaxValue)) : null,
            account.HasTwoStep,
            account.OpenIdKey,
            account.JoinedAt.UtcDateTime
        );
}

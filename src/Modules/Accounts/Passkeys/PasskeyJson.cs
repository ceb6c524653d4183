using Microsoft.AspNetCore.Identity;

namespace Unpopular.Accounts.Passkeys;

internal sealed record PasskeyJson(string Id, string Name, DateTime CreatedAt)
{
    public static PasskeyJson Of(UserPasskeyInfo passkey) =>
        new(Passkey.IdOf(passkey.CredentialId), passkey.Name ?? "", passkey.CreatedAt.UtcDateTime);
}

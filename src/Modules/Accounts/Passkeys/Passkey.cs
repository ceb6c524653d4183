using System.Buffers.Text;
using Microsoft.AspNetCore.Identity;

namespace Unpopular.Accounts.Passkeys;

/// <param name="Id">The credential's id, in base64url.</param>
public sealed record Passkey(string Id, Guid AccountId, UserPasskeyInfo Info)
{
    internal static string IdOf(byte[] credentialId) => Base64Url.EncodeToString(credentialId);
}

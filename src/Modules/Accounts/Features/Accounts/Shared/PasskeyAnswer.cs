using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;

namespace Unpopular.Accounts.Shared;

/// <param name="Credential">WebAuthn's credential, as JSON.</param>
/// <param name="Name">Of the new passkey, or of the token.</param>
internal sealed record PasskeyAnswer(Guid Challenge, JsonElement? Credential, string? Name, int? ExpiresInDays)
{
    internal string? CredentialText()
    {
        if (Credential is not { } json)
            return null;

        // GetRawText would throw on bytes that are not UTF-8.
        return Encoding.UTF8.GetString(JsonMarshal.GetRawUtf8Value(json));
    }
}

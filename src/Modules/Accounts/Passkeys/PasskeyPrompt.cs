using System.Text.Json;

namespace Unpopular.Accounts.Passkeys;

/// <param name="Challenge">To send back with the credential.</param>
/// <param name="Options">WebAuthn's options, as JSON.</param>
internal sealed record PasskeyPrompt(Guid Challenge, JsonElement Options);

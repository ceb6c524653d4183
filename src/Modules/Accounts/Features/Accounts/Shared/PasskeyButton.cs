using Unpopular.Accounts.Passkeys;

namespace Unpopular.Accounts.Shared;

/// <param name="Prompt">
/// With a prompt the button creates a passkey. Without one it signs in, and its script asks the API for a prompt.
/// </param>
internal sealed record PasskeyButton(string Label, PasskeyPrompt? Prompt);

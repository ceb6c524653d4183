using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.UsePasskeys;

/// <param name="Prompt">For creating a passkey. Without one the button signs in, and asks the API for its prompt.</param>
internal sealed record PasskeyButton(string Label, PasskeyPrompt? Prompt);

// Else someone could sign up with another's address, and keep a way in after its owner's reset.
[Authorize(OpenTo.Verified)]
[CredentialAttempt]
internal sealed class PasskeysModel(ManagePasskeysHandler handler) : SettingsPage
{
    public PasskeyPrompt? Prompt { get; private set; }

    public async Task<PasskeyList> ListAsync() => await handler.ListAsync(await LoadAccountAsync());

    /// <summary>One form in two steps: the password, then the credential that the device has made.</summary>
    public async Task<IActionResult> OnPostAsync(
        string? password,
        Guid challenge,
        string? credential,
        string? name,
        CancellationToken cancellation
    ) =>
        credential is null
            ? Show(await handler.PromptAsync(password, cancellation), prompt => Prompt = prompt)
            : Finish(
                await handler.AddAsync(challenge, credential, name, cancellation),
                T("Ключът е добавен.", "The passkey is added.")
            );

    public async Task<IActionResult> OnPostRemoveAsync(string? id, CancellationToken cancellation)
    {
        // One that is gone already is as good as removed.
        await handler.RemoveAsync(id, cancellation);
        return Finish<Done>(Done.Value, T("Ключът е махнат.", "The passkey is removed."));
    }
}

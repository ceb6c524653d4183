using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Passkeys;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.UsePasskeys;

/// <summary>
/// Passkeys need a verified address. Otherwise someone could sign up with another's address, and keep a way in after
/// its owner has reset the password.
/// </summary>
[Authorize(OpenTo.Verified)]
[CredentialAttempt]
internal sealed class PasskeysModel(ManagePasskeysHandler handler) : LoadingFormPage
{
    public IReadOnlyList<PasskeyJson> OwnPasskeys { get; private set; } = [];

    /// <summary>It is set once the password is confirmed, and the device can be asked.</summary>
    public PasskeyPrompt? Prompt { get; private set; }

    /// <summary>The form is posted twice: with the password, and then with the credential from the device.</summary>
    public async Task<IActionResult> OnPostAsync(
        string? password,
        Guid challenge,
        string? credential,
        string? name,
        CancellationToken cancellation
    )
    {
        if (credential is null)
        {
            var prompted = await handler.PromptAsync(password, cancellation);
            return Show(prompted, prompt => Prompt = prompt);
        }

        var added = await handler.AddAsync(challenge, credential, name, cancellation);
        return Finish(added, T("Ключът е добавен.", "The passkey is added."));
    }

    public async Task<IActionResult> OnPostRemoveAsync(string? id, CancellationToken cancellation)
    {
        // A refusal is ignored, since a passkey that is gone already is as good as removed.
        await handler.RemoveAsync(id, cancellation);
        return Finish<Done>(Done.Value, T("Ключът е махнат.", "The passkey is removed."));
    }

    protected override async Task LoadAsync(CancellationToken cancellation)
    {
        var list = await handler.ListAsync(cancellation);
        OwnPasskeys = list.Items;
    }
}

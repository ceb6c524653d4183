using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Passkeys;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Mail;
using Unpopular.SharedKernel.Storage;

namespace Unpopular.Accounts.UsePasskeys;

internal sealed class ManagePasskeysHandler(
    IDocumentSession session,
    SecurityNotices notices,
    IPasskeyHandler<Account> webAuthn,
    UserManager<Account> users,
    PasskeyChallenges challenges,
    PasswordConfirmation confirmation,
    Caller caller
)
{
    private const int LongestName = 60;
    private const int MostPasskeys = 20;
    private const int LongestTransport = 30;

    private static Refusal TooMany =>
        Refusal.Conflict(
            T($"Може да имате до {MostPasskeys} ключа.", $"You can have at most {MostPasskeys} passkeys.")
        );

    private static Refusal NotAccepted =>
        Refusal.Invalid(
            "credential",
            T("Ключът не беше приет. Започнете отначало.", "The passkey was not accepted. Start again.")
        );

    public async Task<PasskeyList> ListAsync(CancellationToken cancellation)
    {
        var account = await session.LoadOwnAccountAsync(caller, cancellation);
        var passkeys = await users.GetPasskeysAsync(account);
        return PasskeyList.Of(passkeys);
    }

    /// <summary>Takes the password, and gives the challenge with which the device makes a passkey.</summary>
    public async Task<Result<PasskeyPrompt>> PromptAsync(string? password, CancellationToken cancellation)
    {
        var confirmed = await confirmation.ConfirmAsync(password, cancellation);
        if (confirmed.IsRefused)
            return confirmed.Refusal;

        var account = confirmed.Value;
        var existing = await users.GetPasskeysAsync(account);
        if (existing.Count >= MostPasskeys)
            return TooMany;

        var owner = new PasskeyUserEntity
        {
            Id = $"{account.Id}",
            Name = account.Username,
            DisplayName = account.Username,
        };
        var options = await webAuthn.MakeCreationOptionsAsync(owner, caller.Request);
        return await challenges.IssueAsync(
            account.Id,
            options.AttestationState,
            options.CreationOptionsJson,
            cancellation
        );
    }

    /// <summary>Stores the passkey that the device made in answer to a prompt.</summary>
    public async Task<Result<PasskeyJson>> AddAsync(
        Guid challenge,
        string? credential,
        string? name,
        CancellationToken cancellation
    )
    {
        var givenName = UserText.Tidy(name);
        if (UserText.CheckLine("name", givenName, 0, LongestName) is { } nameError)
            return Refusal.Invalid(nameError);

        var passkey = await VerifyAsync(challenge, credential, cancellation);
        if (passkey is null)
            return NotAccepted;

        var locked = await session.LockOwnAccountAsync(caller, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;

        var account = locked.Value;
        passkey.Name = givenName.Length > 0 ? givenName : DeviceName.Of(caller.Request.Request);
        await notices.SendAsync(account, AddedNotice(passkey.Name), cancellation);
        await users.AddOrUpdatePasskeyAsync(account, passkey);

        await session.CommitAsync(cancellation);
        return PasskeyJson.Of(passkey);
    }

    public async Task<Result<Done>> RemoveAsync(string? id, CancellationToken cancellation)
    {
        var locked = await session.LockOwnAccountAsync(caller, cancellation);
        if (locked.IsRefused)
            return locked.Refusal;

        var account = locked.Value;
        var passkeys = await users.GetPasskeysAsync(account);
        var chosen = passkeys.FirstOrDefault(passkey => Passkey.IdOf(passkey.CredentialId) == id);
        if (chosen is null)
            return Refusal.NotFound(T("Нямате такъв ключ.", "You have no such passkey."));

        await users.RemovePasskeyAsync(account, chosen.CredentialId);
        return await session.CommitAsync(cancellation);
    }

    /// <summary>Gives the new passkey, or null when the credential does not answer the caller's challenge.</summary>
    private async Task<UserPasskeyInfo?> VerifyAsync(Guid challenge, string? credential, CancellationToken cancellation)
    {
        if (credential is null)
            return null;

        var state = await challenges.RedeemAsync(challenge, caller.SignedIn.Id, cancellation);
        if (state is null)
            return null;

        var attestation = new PasskeyAttestationContext
        {
            HttpContext = caller.Request,
            CredentialJson = credential,
            AttestationState = state,
        };
        var made = await webAuthn.PerformAttestationAsync(attestation);
        if (!made.Succeeded)
            return null;

        var transports = made.Passkey.Transports ?? [];
        return transports.All(IsStorableTransport) ? made.Passkey : null;
    }

    // Transports such as "usb" are free text from the browser, which Identity passes on unchecked.
    private static bool IsStorableTransport(string? transport) =>
        transport is not null && UserText.CheckLine("", transport, 1, LongestTransport) is null;

    private static Letter AddedNotice(string name)
    {
        var subject = new Phrase("Добавен е ключ за достъп", "A passkey was added");
        var detail = new Phrase(
            $"С него се влиза в профила ви без парола. Име: „{name}“",
            $"It signs in to your account without a password. Name: “{name}”"
        );
        return new Letter(subject, [detail]);
    }
}

using System.Buffers.Text;
using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Accounts.UsePasskeys;

internal sealed record PasskeyJson(string Id, string Name, DateTime CreatedAt)
{
    public static PasskeyJson Of(UserPasskeyInfo passkey) =>
        new(Base64Url.EncodeToString(passkey.CredentialId), passkey.Name ?? "", passkey.CreatedAt.UtcDateTime);
}

internal sealed record PasskeyList(IReadOnlyList<PasskeyJson> Items);

internal sealed class ManagePasskeysHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    IPasskeyHandler<Account> webAuthn,
    UserManager<Account> users,
    PasswordConfirmation confirmation,
    Caller caller,
    TimeProvider clock
)
{
    private const int MostPasskeys = 20;

    public async Task<PasskeyList> ListAsync(Account account) =>
        new([.. (await users.GetPasskeysAsync(account)).Select(PasskeyJson.Of).OrderBy(passkey => passkey.CreatedAt)]);

    public async Task<Result<PasskeyPrompt>> PromptAsync(string? password, CancellationToken cancellation) =>
        await (await confirmation.ConfirmAsync(password, cancellation)).ThenAsync<PasskeyPrompt>(async account =>
        {
            if ((await users.GetPasskeysAsync(account)).Count >= MostPasskeys)
                return Refusal.Conflict(
                    T($"Може да имате до {MostPasskeys} ключа.", $"You can have at most {MostPasskeys} passkeys.")
                );
            var options = await webAuthn.MakeCreationOptionsAsync(
                new()
                {
                    Id = $"{account.Id}",
                    Name = account.Username,
                    DisplayName = account.Username,
                },
                caller.Request
            );
            return await session.IssueChallengeAsync(
                account.Id,
                options.AttestationState,
                options.CreationOptionsJson,
                clock,
                cancellation
            );
        });

    public async Task<Result<PasskeyJson>> AddAsync(
        Guid challenge,
        string? credential,
        string? name,
        CancellationToken cancellation
    )
    {
        var label = UserText.Tidy(name);
        if (Refusal.Of(UserText.CheckLine("name", label, 0, 60)) is { } invalid)
            return invalid;

        var refusal = Refusal.Invalid(
            "credential",
            T("Ключът не беше приет. Започнете отначало.", "The passkey was not accepted. Start again.")
        );
        if (
            credential is null
            || await session.RedeemChallengeAsync(challenge, caller.SignedIn.Id, clock, cancellation) is not { } state
        )
            return refusal;
        var made = await webAuthn.PerformAttestationAsync(
            new()
            {
                HttpContext = caller.Request,
                CredentialJson = credential,
                AttestationState = state,
            }
        );
        if (
            !made.Succeeded
            || made.Passkey.Transports?.Any(transport =>
                transport is null || UserText.CheckLine("", transport, 1, 30) is not null
            ) == true
        )
            return refusal;

        made.Passkey.Name =
            label.Length > 0 ? label : DeviceName.Of(caller.Request.Request.Headers.UserAgent.ToString());
        return await (await session.LockOwnAccountAsync(caller, cancellation)).ThenAsync(async account =>
        {
            await users.AddOrUpdatePasskeyAsync(account, made.Passkey);
            await outbox.PublishAsync(
                account.Mail(
                    SecurityNotice.Of(
                        new("Добавен е ключ за достъп", "A passkey was added"),
                        new(
                            $"С него се влиза в профила ви без парола. Име: „{made.Passkey.Name}“",
                            $"It signs in to your account without a password. Name: “{made.Passkey.Name}”"
                        )
                    )
                )
            );
            return await session.CommitAsync<PasskeyJson>(PasskeyJson.Of(made.Passkey), cancellation);
        });
    }

    public async Task<Result<Done>> RemoveAsync(string? id, CancellationToken cancellation) =>
        await (await session.LockOwnAccountAsync(caller, cancellation)).ThenAsync<Done>(async account =>
        {
            if (
                (await users.GetPasskeysAsync(account)).FirstOrDefault(passkey => PasskeyJson.Of(passkey).Id == id)
                is not { } own
            )
                return Refusal.NotFound(T("Нямате такъв ключ.", "You have no such passkey."));
            await users.RemovePasskeyAsync(account, own.CredentialId);
            return await session.CommitAsync(cancellation);
        });
}

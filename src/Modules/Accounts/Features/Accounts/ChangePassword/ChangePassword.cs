using FastEndpoints;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Accounts.ChangePassword;

internal sealed record PasswordChange(string? Password, string? NewPassword);

internal sealed class ChangePasswordHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    PasswordConfirmation confirmation,
    PasswordRules rules,
    PasswordHashing hashing,
    SessionKeeper sessions,
    MailedLinks links,
    Lockout lockout,
    Caller caller
)
{
    public async Task<Result<Done>> HandleAsync(PasswordChange form, CancellationToken cancellation)
    {
        var own = await session.LoadOwnAccountAsync(caller, cancellation);
        if (Refusal.Of(rules.Check("newPassword", form.NewPassword, own.Username, own.Email)) is { } weak)
            return weak;

        var hash = await hashing.HashAsync(form.NewPassword!, cancellation);
        return await (await confirmation.ConfirmAsync(form.Password, cancellation)).MapAsync(account =>
            ReplaceAsync(account, hash, keepsCurrentSession: true, cancellation)
        );
    }

    /// <summary>Ends all that the old password had opened.</summary>
    public async Task<Done> ReplaceAsync(
        Account account,
        string hash,
        bool keepsCurrentSession,
        CancellationToken cancellation
    )
    {
        (account.PasswordHash, account.TwoStepSetUpEndsAt) = (hash, null);
        lockout.Clear(account);
        sessions.EndAll(account.Id, keepsCurrentSession);
        links.RevokeAll(account.Id);
        // An unverified address may be a stranger's, whom this must not be a way to flood.
        if (account.IsVerified)
        {
            await outbox.PublishAsync(
                account.Mail(
                    SecurityNotice.Of(
                        new("Паролата ви е сменена", "Your password was changed"),
                        new(
                            "Другите ви устройства и токени са прекратени.",
                            "Your other devices and tokens are signed out."
                        )
                    )
                )
            );
        }

        return await session.CommitAsync(cancellation);
    }
}

[CredentialAttempt]
internal sealed class ChangePasswordEndpoint(ChangePasswordHandler handler)
    : ApiEndpoint<PasswordChange, Done>(
        new(
            Http.PUT,
            "/account/password",
            OpenTo.SignedIn,
            new(new("Сменя паролата и прекратява другите сесии.", "Changes the password and ends the other sessions."))
        )
    )
{
    protected override Task<Result<Done>> RunAsync(PasswordChange request, CancellationToken cancellation) =>
        handler.HandleAsync(request, cancellation);
}

using FastEndpoints;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.Shared;
using Unpopular.Accounts.SignUp;
using Unpopular.Accounts.UseTwoStep;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Accounts.UseOpenId;

internal sealed class OpenIdHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    NewAccounts accounts,
    SessionKeeper sessions,
    SecondStep secondStep,
    PasswordConfirmation confirmation
)
{
    public Task<Account?> FindAsync(OpenIdProof proof, CancellationToken cancellation) =>
        session.Query<Account>().FirstOrDefaultAsync(account => account.OpenIdKey == proof.Key, cancellation);

    /// <summary>The provider stands in for the password alone, so two-step sign-in still asks for its code.</summary>
    public async Task<Result<NewToken>> SignInAsync(
        OpenIdProof proof,
        string? code,
        SessionWish wish,
        CancellationToken cancellation
    )
    {
        if (
            await FindAsync(proof, cancellation) is not { } found
            || await session.LockAccountAsync(found.Id, cancellation) is not { } account
            || account.OpenIdKey != proof.Key
        )
            return Refusal.Unauthorized(
                T("Тази връзка вече е махната. Влезте отново.", "This connection was removed. Sign in again.")
            );
        if (account.HasTwoStep)
        {
            if (secondStep.CheckWait(account) is { } tooSoon)
                return tooSoon;
            var isRight = await secondStep.AcceptsAsync(account, code ?? "");
            session.Store(account);
            if (!isRight)
            {
                // Not cancellable: hanging up must not make a guess free.
                await session.SaveChangesAsync(CancellationToken.None);
                return Refusal.Invalid(SecondStep.WrongCode);
            }
        }

        return await session.CommitAsync(sessions.Start(account, wish), cancellation);
    }

    public async Task<Result<NewToken>> SignUpAsync(
        OpenIdProof proof,
        string? username,
        SessionWish wish,
        CancellationToken cancellation
    )
    {
        if (proof.VerifiedEmail is null)
            return Refusal.Forbidden(
                T(
                    "Доставчикът не потвърди имейла ви. Регистрирайте се с парола и го свържете от профила си.",
                    "The provider did not vouch for your e-mail address. Sign up with a password, and connect it from your account."
                )
            );

        // A password that no one knows, until its owner asks for a new one.
        var added = await accounts.AddAsync(
            username,
            proof.VerifiedEmail,
            Secrets.New() + Secrets.New(),
            Role.Member,
            isVerified: true,
            cancellation
        );
        if (
            added.Refusal is { Status: StatusCodes.Status409Conflict } taken
            && taken.Errors.Any(error => error.Field == "email")
        )
            return Refusal.Conflict(
                T(
                    "Вече има профил с този имейл. Влезте в него с паролата му и го свържете от настройките.",
                    "An account has this e-mail address already. Sign in to it with its password, and connect it in its settings."
                )
            );
        return await added.ThenAsync(async account =>
            await LinkAsync(account, proof, cancellation)
            ?? await session.CommitAsync(sessions.Start(account, wish), cancellation)
        );
    }

    public async Task<Result<Done>> ConnectAsync(OpenIdProof proof, string? password, CancellationToken cancellation) =>
        await (await confirmation.ConfirmAsync(password, cancellation)).ThenAsync<Done>(async account =>
        {
            if (await LinkAsync(account, proof, cancellation) is { } taken)
                return taken;
            await outbox.PublishAsync(
                account.Mail(
                    SecurityNotice.Of(
                        new("Свързан е външен вход", "An outside sign-in was connected"),
                        new(
                            "В профила ви вече се влиза и през външен доставчик.",
                            "Your account can now also be entered through an outside provider."
                        )
                    )
                )
            );
            return await session.CommitAsync(cancellation);
        });

    /// <summary>Asks for the password, which also shows that a way in remains.</summary>
    public async Task<Result<Done>> DisconnectAsync(string? password, CancellationToken cancellation) =>
        await (await confirmation.ConfirmAsync(password, cancellation)).MapAsync(account =>
        {
            account.OpenIdKey = null;
            session.Store(account);
            return session.CommitAsync(cancellation);
        });

    private async Task<Refusal?> LinkAsync(Account account, OpenIdProof proof, CancellationToken cancellation)
    {
        await session.LockAsync($"accounts.openid.{proof.Key}", cancellation);
        if (await FindAsync(proof, cancellation) is { } holder && holder.Id != account.Id)
            return Refusal.Conflict(
                T(
                    "Този външен вход вече е свързан с друг профил.",
                    "This outside sign-in is connected to another account already."
                )
            );
        account.OpenIdKey = proof.Key;
        session.Store(account);
        return null;
    }
}

[CredentialAttempt]
internal sealed class DisconnectOpenIdEndpoint(OpenIdHandler handler)
    : ApiEndpoint<OwnPassword, Done>(
        new(
            Http.POST,
            "/account/openid/disconnect",
            OpenTo.Verified,
            new(new("Маха входа през OpenID Connect.", "Removes the sign-in through OpenID Connect."))
        )
    )
{
    protected override Task<Result<Done>> RunAsync(OwnPassword request, CancellationToken cancellation) =>
        handler.DisconnectAsync(request.Password, cancellation);
}

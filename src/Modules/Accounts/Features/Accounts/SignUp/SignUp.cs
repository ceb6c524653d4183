using FastEndpoints;
using Unpopular.Accounts.CheckForBots;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Shared;
using Unpopular.Accounts.VerifyEmail;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Settings;
using Wolverine.Marten;

namespace Unpopular.Accounts.SignUp;

/// <param name="Captcha">hCaptcha's response, on a site that uses it.</param>
internal sealed record Registration(string? Username, string? Email, string? Password, string? Captcha);

internal sealed class SignUpHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    NewAccounts accounts,
    MailedLinks links,
    BotCheck bots
)
{
    /// <param name="alongside">What else belongs in the same transaction.</param>
    public async Task<Result<T>> HandleAsync<T>(
        Registration form,
        Func<Account, Result<T>> alongside,
        CancellationToken cancellation
    )
        where T : notnull
    {
        if (Refusal.Of(await bots.CheckCaptchaAsync(form.Captcha, cancellation)) is { } bot)
            return bot;
        var added = await accounts.AddAsync(
            form.Username,
            form.Email,
            form.Password,
            Role.Member,
            isVerified: false,
            cancellation
        );
        if (added.IsRefused)
            return added.Refusal;

        await outbox.PublishAsync(VerifyEmailHandler.Mail(added.Value, links));
        var result = alongside(added.Value);
        await session.SaveChangesAsync(cancellation);
        return result;
    }
}

[CredentialAttempt]
internal sealed class SignUpEndpoint(SignUpHandler handler, PublicAddress address)
    : ApiEndpoint<Registration, AccountJson>(
        new(
            Http.POST,
            "/auth/register",
            OpenTo.Anyone,
            new(
                new(
                    "Създава профил и праща писмо за потвърждение.",
                    "Creates an account and mails a link to verify it."
                )
            )
        )
        {
            Creates = true,
            Refuses = [409],
        }
    )
{
    protected override Task<Result<AccountJson>> RunAsync(Registration request, CancellationToken cancellation) =>
        handler.HandleAsync<AccountJson>(request, account => AccountJson.Of(account, address), cancellation);
}

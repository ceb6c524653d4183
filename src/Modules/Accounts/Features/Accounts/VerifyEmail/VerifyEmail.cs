using FastEndpoints;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Mail;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Accounts.VerifyEmail;

internal sealed class VerifyEmailHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    MailedLinks links,
    Caller caller
)
{
    public static SendMail Mail(Account account, MailedLinks links) =>
        account.Mail(
            new(
                new("Потвърдете имейла си", "Verify your e-mail address"),
                [
                    new(
                        $"Здравейте, {account.Username}! Остава само да потвърдите, че този адрес е ваш.",
                        $"Hello, {account.Username}! All that is left is to confirm that this address is yours."
                    ),
                ]
            )
            {
                Button = new(new("Потвърди адреса", "Verify my address"), links.Issue(LinkPurpose.Verify, account)),
                Footnote = new(
                    "Връзката важи едно денонощие. Ако не сте се регистрирали вие, не я отваряйте.",
                    "The link works for a day. If you did not sign up, leave it unopened."
                ),
            }
        );

    public async Task<Result<Done>> VerifyAsync(string? token, CancellationToken cancellation) =>
        await (await links.RedeemAsync(LinkPurpose.Verify, token, cancellation)).MapAsync(redeemed =>
        {
            redeemed.Account.IsVerified = true;
            session.Store(redeemed.Account);
            return session.CommitAsync(cancellation);
        });

    public async Task<Result<Done>> ResendAsync(CancellationToken cancellation) =>
        await (await session.LockOwnAccountAsync(caller, cancellation)).ThenAsync<Done>(async account =>
        {
            if (account.IsVerified)
                return Refusal.Conflict(T("Адресът вече е потвърден.", "The address is verified already."));
            if (links.CheckCooldown(LinkPurpose.Verify, account) is { } tooSoon)
                return tooSoon;
            await outbox.PublishAsync(Mail(account, links));
            return await session.CommitAsync(cancellation);
        });
}

internal sealed class VerifyEmailEndpoint(VerifyEmailHandler handler)
    : ApiEndpoint<LinkToken, Done>(
        new(
            Http.POST,
            "/auth/verify",
            OpenTo.Anyone,
            new(new("Потвърждава адреса с токена от писмото.", "Verifies the address with the token from the mail."))
        )
    )
{
    protected override Task<Result<Done>> RunAsync(LinkToken request, CancellationToken cancellation) =>
        handler.VerifyAsync(request.Token, cancellation);
}

internal sealed class ResendVerificationEndpoint(VerifyEmailHandler handler)
    : ApiEndpoint<Done>(
        new(
            Http.POST,
            "/auth/verify/resend",
            OpenTo.SignedIn,
            new(
                new("Праща писмото отново, най-много веднъж в минута.", "Sends that mail again, at most once a minute.")
            )
        )
        {
            Refuses = [409, 429],
        }
    )
{
    protected override Task<Result<Done>> RunAsync(CancellationToken cancellation) => handler.ResendAsync(cancellation);
}

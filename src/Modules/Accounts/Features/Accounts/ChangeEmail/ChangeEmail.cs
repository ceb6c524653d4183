using FastEndpoints;
using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Mail;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Accounts.ChangeEmail;

internal sealed record EmailChange(string? Email, string? Password);

internal sealed class ChangeEmailHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    UserManager<Account> users,
    PasswordConfirmation confirmation,
    DisposableMail addresses,
    MailedLinks links
)
{
    /// <summary>The old address holds until the new one is confirmed.</summary>
    public async Task<Result<Done>> AskAsync(EmailChange form, CancellationToken cancellation)
    {
        var email = EmailAddress.Parse(form.Email);
        if (Refusal.Of(await addresses.CheckAsync(email, cancellation)) is { } invalid)
            return invalid;

        return await (await confirmation.ConfirmAsync(form.Password, cancellation)).ThenAsync<Done>(async account =>
        {
            var refusal =
                email == account.Email
                    ? Refusal.Invalid("email", T("Това е сегашният ви адрес.", "This is your address already."))
                    : await session.ClaimAsync(account.Id, name: null, email, cancellation)
                        ?? links.CheckCooldown(LinkPurpose.ConfirmEmail, account);
            if (refusal is not null)
                return refusal;

            await outbox.PublishAsync(
                account.Mail(ConfirmationLetter(account, links.Issue(LinkPurpose.ConfirmEmail, account, email))) with
                {
                    To = email!,
                }
            );
            await TellOldAddressAsync(
                account,
                new("Поискана е смяна на имейла ви", "A change of your address was asked for"),
                email!
            );
            return await session.CommitAsync(cancellation);
        });
    }

    public async Task<Result<Done>> ConfirmAsync(string? token, CancellationToken cancellation) =>
        await (await links.RedeemAsync(LinkPurpose.ConfirmEmail, token, cancellation)).ThenAsync<Done>(async redeemed =>
        {
            var (account, email) = (redeemed.Account, redeemed.Link.Detail!);
            if (await session.ClaimAsync(account.Id, name: null, email, cancellation) is { } taken)
                return taken;

            await TellOldAddressAsync(
                account,
                new("Имейлът на профила ви е сменен", "Your account's address was changed"),
                email
            );
            (account.Email, account.IsVerified) = (email, true);
            await users.UpdateAsync(account);
            links.RevokeAll(account.Id);
            return await session.CommitAsync(cancellation);
        });

    // An unverified address may be a typo that belongs to a stranger, who must not learn the right one.
    private ValueTask TellOldAddressAsync(Account account, Phrase subject, string email) =>
        outbox.PublishAsync(
            account.Mail(
                account.IsVerified
                    ? SecurityNotice.Of(
                        subject,
                        new(
                            $"Новият адрес на {account.Username} е {email}.",
                            $"The new address of {account.Username} is {email}."
                        )
                    )
                    : new(
                        subject,
                        [
                            new(
                                $"Профилът {account.Username} минава на друг адрес.",
                                $"The account {account.Username} is moving to another address."
                            ),
                        ]
                    )
            )
        );

    private static Letter ConfirmationLetter(Account account, string link) =>
        new(
            new("Потвърдете новия си имейл", "Confirm your new address"),
            [
                new(
                    $"Профилът {account.Username} иска да използва този адрес.",
                    $"The account {account.Username} wants to use this address."
                ),
            ]
        )
        {
            Button = new(new("Потвърди адреса", "Confirm the address"), link),
            Footnote = new(
                "Връзката важи едно денонощие. Ако не сте били вие, не я отваряйте.",
                "The link works for a day. If this was not you, leave it unopened."
            ),
        };
}

[CredentialAttempt]
internal sealed class ChangeEmailEndpoint(ChangeEmailHandler handler)
    : ApiEndpoint<EmailChange, Done>(
        new(
            Http.PUT,
            "/account/email",
            OpenTo.SignedIn,
            new(
                new(
                    "Праща връзка на нов адрес, който важи след потвърждение.",
                    "Mails a link to a new address, which counts once confirmed."
                )
            )
        )
        {
            Refuses = [409, 429],
        }
    )
{
    protected override Task<Result<Done>> RunAsync(EmailChange request, CancellationToken cancellation) =>
        handler.AskAsync(request, cancellation);
}

internal sealed class ConfirmEmailEndpoint(ChangeEmailHandler handler)
    : ApiEndpoint<LinkToken, Done>(
        new(
            Http.POST,
            "/auth/confirm-email",
            OpenTo.Anyone,
            new(
                new(
                    "Потвърждава новия адрес с токена от писмото.",
                    "Confirms the new address with the token from the mail."
                )
            )
        )
        {
            Refuses = [409],
        }
    )
{
    protected override Task<Result<Done>> RunAsync(LinkToken request, CancellationToken cancellation) =>
        handler.ConfirmAsync(request.Token, cancellation);
}

using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.ChangePassword;
using Unpopular.Accounts.CheckForBots;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Passwords;
using Unpopular.SharedKernel.Mail;
using Wolverine.Marten;

namespace Unpopular.Accounts.ResetPassword;

/// <param name="Login">The username or the e-mail address.</param>
/// <param name="Captcha">hCaptcha's response, on a site that uses it.</param>
internal sealed record ForgottenPassword(string? Login, string? Captcha);

internal sealed record PasswordReset(string? Token, string? Password);

internal sealed class ResetPasswordHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    UserManager<Account> users,
    MailedLinks links,
    BotCheck bots,
    PasswordRules rules,
    PasswordHashing hashing,
    ChangePasswordHandler passwords
)
{
    // Longer than the work takes, so that the time does not tell whether there was any.
    private static readonly TimeSpan AnswerAfter = TimeSpan.FromMilliseconds(300);

    /// <summary>Answers the same whether or not the account exists.</summary>
    public async Task<Result<Done>> AskAsync(ForgottenPassword form, CancellationToken cancellation)
    {
        var refusal = Refusal.Of(
            UserText.CheckLine("login", UserText.Tidy(form.Login), 1, 254),
            await bots.CheckCaptchaAsync(form.Captcha, cancellation)
        );
        if (refusal is not null)
            return refusal;

        var pause = Task.Delay(AnswerAfter, cancellation);
        // The cooldown is checked before the lock too, since one held through the pause would show that the account exists.
        if (
            await users.FindByLoginAsync(form.Login) is { } found
            && links.CheckCooldown(LinkPurpose.ResetPassword, found) is null
            && await session.LockAccountAsync(found.Id, cancellation) is { } account
        )
        {
            if (links.CheckCooldown(LinkPurpose.ResetPassword, account) is null)
                await outbox.PublishAsync(
                    account.Mail(ResetLetter(account, links.Issue(LinkPurpose.ResetPassword, account)))
                );
            // Gives the commit something to do in either case, so that it ends the transaction.
            session.Store(account);
            await session.SaveChangesAsync(cancellation);
        }

        await pause;
        return Done.Value;
    }

    /// <summary>Signs no one in, so that a stolen mailbox does not get past two-step sign-in.</summary>
    public async Task<Result<Done>> ResetAsync(PasswordReset form, CancellationToken cancellation)
    {
        if (await links.FindAsync(LinkPurpose.ResetPassword, form.Token, cancellation) is not { } link)
            return MailedLinks.Dead;
        var owner = await session.LoadAsync<Account>(link.AccountId, cancellation);
        if (Refusal.Of(rules.Check("password", form.Password, owner?.Username, owner?.Email)) is { } weak)
            return weak;

        var hash = await hashing.HashAsync(form.Password!, cancellation);
        return await (await links.RedeemAsync(LinkPurpose.ResetPassword, form.Token, cancellation)).MapAsync(redeemed =>
        {
            // The link came through the mailbox, which is all that verification asks.
            redeemed.Account.IsVerified = true;
            return passwords.ReplaceAsync(redeemed.Account, hash, keepsCurrentSession: false, cancellation);
        });
    }

    private static Letter ResetLetter(Account account, string link) =>
        new(
            new("Нова парола", "Choose a new password"),
            [
                new(
                    $"Някой поиска нова парола за профила {account.Username}.",
                    $"Someone asked for a new password for the account {account.Username}."
                ),
            ]
        )
        {
            Button = new(new("Избери нова парола", "Choose a new password"), link),
            Footnote = new(
                "Връзката важи един час. Ако не сте били вие, не правете нищо: паролата ви остава същата.",
                "The link works for an hour. If this was not you, do nothing: your password stays as it is."
            ),
        };
}

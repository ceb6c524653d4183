using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Bots;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Passkeys;
using Unpopular.Accounts.Passwords;
using Unpopular.SharedKernel.Mail;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Accounts.ResetPassword;

internal sealed class ResetPasswordHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    UserManager<Account> users,
    MailedLinks links,
    CaptchaCheck captcha,
    NewPassword newPassword,
    WaysIn waysIn,
    PasswordReplacement replacement
)
{
    // This is longer than mailing a link takes, so that the time does not tell whether one was mailed.
    private static readonly TimeSpan AnswerAfter = TimeSpan.FromMilliseconds(300);

    /// <summary>Answers the same, and after the same time, whether or not the account exists.</summary>
    public async Task<Result<Done>> AskAsync(ForgottenPassword form, CancellationToken cancellation)
    {
        var loginError = UserText.CheckLine("login", UserText.Tidy(form.Login), 1, EmailAddress.Longest);
        var captchaError = await captcha.CheckAsync(form.Captcha, cancellation);
        if (Refusal.Of(loginError, captchaError) is { } invalid)
            return invalid;

        var pause = Task.Delay(AnswerAfter, cancellation);
        await MailLinkIfKnownAsync(form.Login, cancellation);
        await pause;
        return Done.Value;
    }

    /// <summary>Signs no one in, so that a stolen mailbox does not get past two-step sign-in.</summary>
    public async Task<Result<Done>> ResetAsync(PasswordReset form, CancellationToken cancellation)
    {
        var newHash = await newPassword.HashAsync(LinkPurpose.ResetPassword, form, cancellation);
        if (newHash.IsRefused)
            return newHash.Refusal;

        var redeemed = await links.RedeemAsync(LinkPurpose.ResetPassword, form.Token, cancellation);
        if (redeemed.IsRefused)
            return redeemed.Refusal;

        // The link came through the mailbox, which is all that verification asks.
        var account = redeemed.Value.Account;
        account.IsVerified = true;

        await waysIn.RemoveAsync(account, form.Remove ?? [], cancellation);
        await replacement.ReplaceAsync(account, newHash.Value, keepsCurrentSession: false, cancellation);
        return await session.CommitAsync(cancellation);
    }

    private async Task MailLinkIfKnownAsync(string? login, CancellationToken cancellation)
    {
        // The cooldown is checked before the lock too, since a wait for the lock would show that the account exists.
        var found = await users.FindByLoginAsync(login);
        if (found is null || IsInCooldown(found))
            return;

        var account = await session.LockAccountAsync(found.Id, cancellation);
        if (account is null)
            return;

        if (!IsInCooldown(account))
        {
            var link = links.Issue(LinkPurpose.ResetPassword, account);
            await outbox.PublishAsync(account.Mail(ResetLetter(account, link)));
        }

        // A commit with nothing to save would leave the transaction open, and the lock held through the pause.
        session.Store(account);
        await session.SaveChangesAsync(cancellation);
    }

    private bool IsInCooldown(Account account) => links.CheckCooldown(LinkPurpose.ResetPassword, account) is not null;

    private static Letter ResetLetter(Account account, string link)
    {
        var subject = new Phrase("Нова парола", "Choose a new password");
        var request = new Phrase(
            $"Някой поиска нова парола за профила {account.Username}.",
            $"Someone asked for a new password for the account {account.Username}."
        );
        return new Letter(subject, [request])
        {
            Button = new LetterButton(new Phrase("Избери нова парола", "Choose a new password"), link),
            Footnote = new Phrase(
                "Връзката важи един час. Ако не сте били вие, не правете нищо: паролата ви остава същата.",
                "The link works for an hour. If this was not you, do nothing: your password stays as it is."
            ),
        };
    }
}

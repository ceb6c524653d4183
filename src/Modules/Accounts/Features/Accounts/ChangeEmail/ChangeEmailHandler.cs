using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Membership;
using Unpopular.Accounts.Passwords;
using Unpopular.Accounts.Sessions;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Accounts.ChangeEmail;

internal sealed class ChangeEmailHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    UserManager<Account> users,
    PasswordConfirmation confirmation,
    DisposableMail addresses,
    MailedLinks links,
    SecurityNotices notices,
    SessionKeeper sessions
)
{
    /// <summary>Mails a link to the new address. The old address holds until that link is used.</summary>
    public async Task<Result<Done>> AskAsync(EmailChange form, CancellationToken cancellation)
    {
        var parsed = EmailAddress.Parse(form.Email);
        if (await addresses.CheckAsync(parsed, cancellation) is { } addressError)
            return Refusal.Invalid(addressError);

        var confirmed = await confirmation.ConfirmAsync(form.Password, cancellation);
        if (confirmed.IsRefused)
            return confirmed.Refusal;

        var account = confirmed.Value;
        var newEmail = parsed!;
        if (newEmail == account.Email)
            return Refusal.Invalid("email", T("Това е сегашният ви адрес.", "This is your address already."));
        if (await session.ClaimAsync(account.Id, name: null, newEmail, cancellation) is { } taken)
            return taken;
        if (links.CheckCooldown(LinkPurpose.ConfirmEmail, account) is { } tooSoon)
            return tooSoon;

        var link = links.Issue(LinkPurpose.ConfirmEmail, account, detail: newEmail, sessions.Current?.CreatedAt);
        var toNewAddress = account.Mail(EmailChangeLetters.Confirmation(account, link)) with { To = newEmail };
        await outbox.PublishAsync(toNewAddress);
        await notices.SendAsync(account, EmailChangeLetters.Asked(account, newEmail), cancellation);
        return await session.CommitAsync(cancellation);
    }

    public async Task<Result<Done>> ConfirmAsync(string? token, CancellationToken cancellation)
    {
        var redeemed = await links.RedeemAsync(LinkPurpose.ConfirmEmail, token, cancellation);
        if (redeemed.IsRefused)
            return redeemed.Refusal;

        var account = redeemed.Value.Account;
        var newEmail = redeemed.Value.Link.Detail!;
        if (await session.ClaimAsync(account.Id, name: null, newEmail, cancellation) is { } taken)
            return taken;

        // This is addressed before the change, so that it goes to the old address.
        await notices.SendAsync(
            account,
            EmailChangeLetters.Changed(account, newEmail),
            cancellation,
            signedInAt: redeemed.Value.Link.SignedInAt
        );

        account.Email = newEmail;
        account.IsVerified = true;
        await users.UpdateAsync(account);
        links.RevokeAll(account.Id);
        return await session.CommitAsync(cancellation);
    }
}

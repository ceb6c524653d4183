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

        await TellOldAddressAsync(redeemed.Value, cancellation);

        account.Email = newEmail;
        account.IsVerified = true;
        await users.UpdateAsync(account);
        links.RevokeAll(account.Id);
        return await session.CommitAsync(cancellation);
    }

    /// <summary>An owner who moves the account back by hand must not give the thief's address a link to it.</summary>
    private async Task TellOldAddressAsync(RedeemedLink redeemed, CancellationToken cancellation)
    {
        var (link, account) = redeemed;
        var notice = EmailChangeLetters.Changed(account, link.Detail!);
        var states = await links.ReturnableStatesAsync(account.Id, cancellation);
        var earliest = states.FirstOrDefault();
        if (earliest is null || earliest.Email == account.Email || earliest.Email != link.Detail)
        {
            await notices.SendAsync(account, notice, cancellation, link.SignedInAt);
            return;
        }

        await links.RevokeTakeBacksElsewhereAsync(account.Id, earliest, cancellation);
        await outbox.PublishAsync(account.Mail(notice));
    }
}

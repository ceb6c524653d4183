using Unpopular.Accounts.Links;
using Unpopular.Accounts.Membership;
using Unpopular.Accounts.Passwords;
using Unpopular.SharedKernel.Mail;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Accounts.ManageData;

/// <summary>Deleting one's own account takes the password, and then a link from the mailbox.</summary>
internal sealed class DeleteAccountHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    PasswordConfirmation confirmation,
    MailedLinks links,
    AccountEraser eraser
)
{
    private static Refusal ChoiceIsMissing =>
        Refusal.Invalid(
            "keepContent",
            T("Изберете дали публикуваното да остане.", "Choose whether what you published stays.")
        );

    private static Refusal AddressIsTooNew =>
        Refusal.Conflict(
            T(
                $"Адресът е сменен преди по-малко от {MailedLinks.DaysToTakeBack} дни. "
                    + "Изчакайте, или се върнете на стария и изтрийте профила оттам.",
                $"The address was changed less than {MailedLinks.DaysToTakeBack} days ago. "
                    + "Wait, or return to the old one and delete the account from there."
            )
        );

    public async Task<Result<Done>> AskAsync(DeletionRequest form, CancellationToken cancellation)
    {
        if (form.KeepContent is not { } keepsContent)
            return ChoiceIsMissing;

        var confirmed = await confirmation.ConfirmAsync(form.Password, cancellation);
        if (confirmed.IsRefused)
            return confirmed.Refusal;

        var account = confirmed.Value;
        if (await session.CheckNotLastAdminAsync(account, cancellation) is { } lastAdmin)
            return lastAdmin;
        if (await MayStillBeTakenBackAsync(account, cancellation))
            return AddressIsTooNew;
        if (links.CheckCooldown(LinkPurpose.ConfirmDeletion, account) is { } tooSoon)
            return tooSoon;

        var choice = new ContentChoice(keepsContent);
        var link = links.Issue(LinkPurpose.ConfirmDeletion, account, choice.ToLinkDetail());
        await outbox.PublishAsync(account.Mail(ConfirmationLetter(account, choice, link)));
        return await session.CommitAsync(cancellation);
    }

    public async Task<Result<Done>> ConfirmAsync(string? token, CancellationToken cancellation)
    {
        var redeemed = await links.RedeemAsync(LinkPurpose.ConfirmDeletion, token, cancellation);
        if (redeemed.IsRefused)
            return redeemed.Refusal;

        var (link, account) = redeemed.Value;
        if (await session.CheckNotLastAdminAsync(account, cancellation) is { } lastAdmin)
            return lastAdmin;

        await eraser.EraseAsync(account, ContentChoice.In(link).KeepsContent, cancellation);
        return await session.CommitAsync(cancellation);
    }

    // A thief who has moved the account to their own address must not erase it before its owner can act.
    private async Task<bool> MayStillBeTakenBackAsync(Account account, CancellationToken cancellation)
    {
        var states = await links.ReturnableStatesAsync(account.Id, cancellation);
        return states.Exists(state => state.Email != account.Email);
    }

    private static Letter ConfirmationLetter(Account account, ContentChoice choice, string link)
    {
        var subject = new Phrase("Потвърдете изтриването на профила", "Confirm the deletion of your account");
        var warning = new Phrase(
            $"Поискахте да изтрием профила {account.Username}. Това е необратимо.",
            $"You asked us to delete the account {account.Username}. This cannot be undone."
        );
        return new Letter(subject, [warning, choice.Consequence])
        {
            Button = new LetterButton(new Phrase("Към изтриването", "Go on to delete it"), link),
            Footnote = new Phrase(
                "Връзката важи един час. Ако не сте били вие, сменете паролата си.",
                "The link works for an hour. If this was not you, change your password."
            ),
        };
    }
}

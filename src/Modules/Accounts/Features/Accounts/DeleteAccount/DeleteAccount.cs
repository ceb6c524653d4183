using FastEndpoints;
using Microsoft.AspNetCore.Identity;
using Unpopular.Accounts.Contracts;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Passwords;
using Unpopular.SharedKernel.Api;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Storage;
using Wolverine.Marten;

namespace Unpopular.Accounts.DeleteAccount;

/// <param name="KeepContent">Whether your places and comments stay, as a former member's.</param>
internal sealed record DeletionRequest(string? Password, bool? KeepContent);

internal sealed class DeleteAccountHandler(
    IDocumentSession session,
    IMartenOutbox outbox,
    UserManager<Account> users,
    PasswordConfirmation confirmation,
    MailedLinks links
)
{
    public static bool KeepsContent(MailedLink link) => link.Detail == bool.TrueString;

    public static Phrase Consequence(bool keepsContent) =>
        keepsContent
            ? new(
                "Публикуваното от вас ще остане, като от бивш член.",
                "What you have published will stay, as a former member's."
            )
            : new("Публикуваното от вас също ще бъде изтрито.", "What you have published will be deleted too.");

    public async Task<Result<Done>> AskAsync(DeletionRequest form, CancellationToken cancellation)
    {
        if (form.KeepContent is not { } keeps)
            return Refusal.Invalid(
                "keepContent",
                T("Изберете дали публикуваното да остане.", "Choose whether what you published stays.")
            );

        return await (await confirmation.ConfirmAsync(form.Password, cancellation)).ThenAsync<Done>(async account =>
        {
            if (
                (
                    await session.CheckNotLastAdminAsync(account, cancellation)
                    ?? links.CheckCooldown(LinkPurpose.ConfirmDeletion, account)
                ) is
                { } refusal
            )
                return refusal;
            await outbox.PublishAsync(
                account.Mail(
                    new(
                        new("Потвърдете изтриването на профила", "Confirm the deletion of your account"),
                        [
                            new(
                                $"Поискахте да изтрием профила {account.Username}. Това е необратимо.",
                                $"You asked us to delete the account {account.Username}. This cannot be undone."
                            ),
                            Consequence(keeps),
                        ]
                    )
                    {
                        Button = new(
                            new("Към изтриването", "Go on to delete it"),
                            links.Issue(LinkPurpose.ConfirmDeletion, account, keeps.ToString())
                        ),
                        Footnote = new(
                            "Връзката важи един час. Ако не сте били вие, сменете паролата си.",
                            "The link works for an hour. If this was not you, change your password."
                        ),
                    }
                )
            );
            return await session.CommitAsync(cancellation);
        });
    }

    /// <summary>The account and the event go in one transaction, so the other modules' part cannot be lost halfway.</summary>
    public async Task<Result<Done>> ConfirmAsync(string? token, CancellationToken cancellation) =>
        await (await links.RedeemAsync(LinkPurpose.ConfirmDeletion, token, cancellation)).ThenAsync<Done>(
            async redeemed =>
            {
                if (await session.CheckNotLastAdminAsync(redeemed.Account, cancellation) is { } last)
                    return last;
                await EraseAsync(redeemed.Account, KeepsContent(redeemed.Link));
                return await session.CommitAsync(cancellation);
            }
        );

    /// <summary>Queues the deletion of a locked account.</summary>
    public async Task EraseAsync(Account account, bool keepsContent)
    {
        await users.DeleteAsync(account);
        if (account.Avatar is { } avatar)
            await outbox.PublishAsync(new DeletePhoto(avatar));
        await outbox.PublishAsync(new AccountDeleted(account.Id, keepsContent));
    }
}

[CredentialAttempt]
internal sealed class AskForDeletionEndpoint(DeleteAccountHandler handler)
    : ApiEndpoint<DeletionRequest, Done>(
        new(
            Http.POST,
            "/account/deletion",
            OpenTo.SignedIn,
            new(new("Праща връзка, която изтрива профила.", "Mails a link that deletes the account."))
        )
        {
            Refuses = [429],
        }
    )
{
    protected override Task<Result<Done>> RunAsync(DeletionRequest request, CancellationToken cancellation) =>
        handler.AskAsync(request, cancellation);
}

internal sealed class ConfirmDeletionEndpoint(DeleteAccountHandler handler)
    : ApiEndpoint<LinkToken, Done>(
        new(
            Http.POST,
            "/auth/confirm-deletion",
            OpenTo.Anyone,
            new(new("Изтрива профила с токена от писмото.", "Deletes the account with the token from the mail."))
        )
    )
{
    protected override Task<Result<Done>> RunAsync(LinkToken request, CancellationToken cancellation) =>
        handler.ConfirmAsync(request.Token, cancellation);
}

using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.ChangeEmail;

[CredentialAttempt]
internal sealed class EmailModel(ChangeEmailHandler handler, MailedLinks links, IDocumentSession session, Caller caller)
    : OwnAccountPage(session, caller)
{
    /// <summary>The new address that was asked for and is not confirmed yet, if there is one.</summary>
    public string? PendingEmail { get; private set; }

    public async Task<IActionResult> OnPostAsync(EmailChange form, CancellationToken cancellation)
    {
        var result = await handler.AskAsync(form, cancellation);
        return Finish(result, T("Пратихме връзка на новия адрес.", "We have sent a link to the new address."));
    }

    protected override async Task LoadAsync(CancellationToken cancellation)
    {
        await base.LoadAsync(cancellation);

        var link = await links.PendingAsync(LinkPurpose.ConfirmEmail, Account.Id, cancellation);
        PendingEmail = link?.Detail;
    }
}

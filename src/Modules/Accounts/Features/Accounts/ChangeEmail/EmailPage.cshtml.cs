using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.ChangeEmail;

[CredentialAttempt]
internal sealed class EmailModel(ChangeEmailHandler handler) : SettingsPage
{
    public async Task<IActionResult> OnPostAsync(EmailChange form, CancellationToken cancellation) =>
        Finish(
            await handler.AskAsync(form, cancellation),
            T("Пратихме връзка на новия адрес.", "We have sent a link to the new address.")
        );
}

using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.ChangePassword;

[CredentialAttempt]
internal sealed class PasswordModel(ChangePasswordHandler handler) : SettingsPage
{
    public async Task<IActionResult> OnPostAsync(PasswordChange form, CancellationToken cancellation) =>
        Finish(await handler.HandleAsync(form, cancellation), T("Паролата е сменена.", "The password is changed."));
}

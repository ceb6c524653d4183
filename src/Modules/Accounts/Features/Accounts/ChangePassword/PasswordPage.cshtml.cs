using Microsoft.AspNetCore.Authorization;
using Microsoft.AspNetCore.Mvc;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Accounts.ChangePassword;

[Authorize(OpenTo.SignedIn)]
[CredentialAttempt]
internal sealed class PasswordModel(ChangePasswordHandler handler) : FormPage
{
    public async Task<IActionResult> OnPostAsync(PasswordChange form, CancellationToken cancellation)
    {
        var result = await handler.HandleAsync(form, cancellation);
        return Finish(result, T("Паролата е сменена.", "The password is changed."));
    }
}

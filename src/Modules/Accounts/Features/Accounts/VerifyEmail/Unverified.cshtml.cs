using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.VerifyEmail;

internal sealed class UnverifiedModel(VerifyEmailHandler handler) : SettingsPage
{
    public IActionResult OnGet() =>
        Member.Of(User)!.IsVerified ? LocalRedirect(AccountPaths.ReturnPath(Request) ?? "/") : Page();

    public async Task<IActionResult> OnPostAsync(CancellationToken cancellation) =>
        Finish(await handler.ResendAsync(cancellation), T("Пратихме ново писмо.", "We have sent a new mail."));
}

using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.VerifyEmail;

internal sealed class UnverifiedModel(VerifyEmailHandler handler, IDocumentSession session, Caller caller)
    : OwnAccountPage(session, caller)
{
    public IActionResult OnGet()
    {
        if (Member.Of(User)!.IsVerified)
            return LocalRedirect(AccountPaths.ReturnPathOrFront(Request));

        return Page();
    }

    public async Task<IActionResult> OnPostAsync(CancellationToken cancellation)
    {
        var result = await handler.ResendAsync(cancellation);
        return Finish(result, T("Пратихме ново писмо.", "We have sent a new mail."));
    }
}

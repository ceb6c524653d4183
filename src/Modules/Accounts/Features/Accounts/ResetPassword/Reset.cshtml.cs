using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Links;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.ResetPassword;

internal sealed class ResetModel(ResetPasswordHandler handler, MailedLinks links)
    : LinkPage(links, LinkPurpose.ResetPassword)
{
    public async Task<IActionResult> OnPostAsync(string? password, CancellationToken cancellation)
    {
        var result = await handler.ResetAsync(new PasswordReset(Token, password), cancellation);
        var message = T("Паролата е сменена. Влезте с новата.", "The password is changed. Sign in with the new one.");
        return Finish(result, message, AccountPaths.SignIn);
    }
}

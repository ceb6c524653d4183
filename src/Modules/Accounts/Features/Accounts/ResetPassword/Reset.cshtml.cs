using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Links;

namespace Unpopular.Accounts.ResetPassword;

internal sealed class ResetModel(ResetPasswordHandler handler, DescribeRecoveryHandler describe, MailedLinks links)
    : RecoveryPage(describe, links, LinkPurpose.ResetPassword)
{
    public async Task<IActionResult> OnPostAsync(string? password, string[] remove, CancellationToken cancellation)
    {
        var result = await handler.ResetAsync(new PasswordReset(Token, password, remove), cancellation);
        var message = T("Паролата е сменена. Влезте с новата.", "The password is changed. Sign in with the new one.");
        return Finish(result, message, AccountPaths.SignIn);
    }
}

using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Links;

namespace Unpopular.Accounts.ResetPassword;

[CredentialAttempt]
internal sealed class TakeBackModel(TakeBackHandler handler, DescribeRecoveryHandler describe, MailedLinks links)
    : RecoveryPage(describe, links, LinkPurpose.TakeBack)
{
    public async Task<IActionResult> OnPostAsync(string? password, string[] remove, CancellationToken cancellation)
    {
        var result = await handler.HandleAsync(new PasswordReset(Token, password, remove), cancellation);
        var message = T(
            "Профилът пак е ваш. Влезте с новата парола.",
            "The account is yours again. Sign in with the new password."
        );
        return Finish(result, message, AccountPaths.SignIn);
    }
}

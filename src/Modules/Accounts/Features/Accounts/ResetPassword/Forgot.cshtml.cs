using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Bots;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.ResetPassword;

internal sealed class ForgotModel(ResetPasswordHandler handler, FormTraps traps, CaptchaSettings captcha)
    : BotCheckedPage(traps, captcha)
{
    public async Task<IActionResult> OnPostAsync(string? login, CancellationToken cancellation)
    {
        if (CheckTraps() is { } looksLikeBot)
            return Refused(looksLikeBot);

        var result = await handler.AskAsync(new ForgottenPassword(login, CaptchaResponse), cancellation);
        var message = T(
            "Ако има такъв профил, пратихме на имейла му връзка за нова парола.",
            "If there is such an account, we have mailed it a link for a new password."
        );
        return Finish(result, message, AccountPaths.SignIn);
    }
}

using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.CheckForBots;
using Unpopular.Accounts.Shared;

namespace Unpopular.Accounts.ResetPassword;

internal sealed class ForgotModel(ResetPasswordHandler handler, BotCheck bots) : BotCheckedPage(bots)
{
    public async Task<IActionResult> OnPostAsync(string? login, CancellationToken cancellation) =>
        Finish(
            await UnlessBotAsync(() => handler.AskAsync(new(login, Captcha), cancellation)),
            T(
                "Ако има такъв профил, пратихме на имейла му връзка за нова парола.",
                "If there is such an account, we have mailed it a link for a new password."
            ),
            AccountPaths.SignIn
        );
}

using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.CheckForBots;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Accounts.SignUp;

internal sealed class SignUpModel(SignUpHandler handler, SessionKeeper sessions, BotCheck bots) : BotCheckedPage(bots)
{
    public IActionResult OnGet() => Member.Of(User) is null ? Page() : LocalRedirect(AccountPaths.Home);

    public async Task<IActionResult> OnPostAsync(Registration form, CancellationToken cancellation)
    {
        var started = await UnlessBotAsync(() =>
            handler.HandleAsync(
                form with
                {
                    Captcha = Captcha,
                },
                account => sessions.Start(account, SessionWish.Device(Request)),
                cancellation
            )
        );
        return Finish(
            started.KeptIn(HttpContext),
            message: null,
            SignInLink.ReturningTo(AccountPaths.ReturnPath(Request), AccountPaths.Unverified)
        );
    }
}

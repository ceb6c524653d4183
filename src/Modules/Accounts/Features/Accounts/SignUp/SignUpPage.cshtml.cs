using Microsoft.AspNetCore.Mvc;
using Unpopular.Accounts.Bots;
using Unpopular.Accounts.Sessions;
using Unpopular.Accounts.Shared;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Accounts.SignUp;

internal sealed class SignUpModel(SignUpHandler handler, FormTraps traps, CaptchaSettings captcha)
    : BotCheckedPage(traps, captcha)
{
    public IActionResult OnGet() => Member.Of(User) is null ? Page() : LocalRedirect(AccountPaths.Home);

    public async Task<IActionResult> OnPostAsync(Registration form, CancellationToken cancellation)
    {
        if (CheckTraps() is { } looksLikeBot)
            return Refused(looksLikeBot);

        var registration = form with { Captcha = CaptchaResponse };
        var started = await handler.SignUpAndInAsync(registration, SessionWish.Device(Request), cancellation);
        SessionCookie.SetIfStarted(HttpContext, started);

        var checkYourMail = SignInLink.ReturningTo(AccountPaths.ReturnPath(Request), AccountPaths.Unverified);
        return Finish(started, message: null, checkYourMail);
    }
}

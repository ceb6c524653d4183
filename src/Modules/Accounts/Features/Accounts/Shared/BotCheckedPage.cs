using Microsoft.AspNetCore.Authorization;
using Unpopular.Accounts.Bots;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Accounts.Shared;

/// <summary>A page with a form by which a stranger can make the site send mail. The form holds _BotCheck.</summary>
[AllowAnonymous]
[CredentialAttempt]
internal abstract class BotCheckedPage(FormTraps traps, CaptchaSettings captcha) : FormPage
{
    /// <summary>The widget is drawn when the page loads, so its form cannot be swapped by htmx.</summary>
    public bool HasCaptcha => captcha.SiteKey is not null;

    protected string? CaptchaResponse => Request.Form["h-captcha-response"];

    /// <summary>Gives null when a person seems to have sent the form. The handler checks the captcha.</summary>
    protected Refusal? CheckTraps() => traps.Check(Request.Form);
}

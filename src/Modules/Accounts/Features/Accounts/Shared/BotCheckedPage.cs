using Microsoft.AspNetCore.Authorization;
using Unpopular.SharedKernel.Forms;

namespace Unpopular.Accounts.CheckForBots;

[AllowAnonymous]
[CredentialAttempt]
internal abstract class BotCheckedPage(BotCheck bots) : FormPage
{
    /// <summary>The widget is drawn when the page loads, so its form cannot be swapped by htmx.</summary>
    public bool HasCaptcha => bots.SiteKey is not null;

    protected string? Captcha => Request.Form["h-captcha-response"];

    protected async Task<Result<T>> UnlessBotAsync<T>(Func<Task<Result<T>>> handle)
        where T : notnull => bots.CheckForm(Request.Form) is { } refusal ? refusal : await handle();
}

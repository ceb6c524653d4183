using Microsoft.Extensions.DependencyInjection;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.Sessions;

internal static class SessionCookie
{
    // Lax, so that a link from a mail or a chat opens signed in. The record decides when it ends.
    private static CookieOptions Options =>
        new()
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            MaxAge = TimeSpan.FromDays(400),
        };

    public static string? Read(HttpContext context) => context.Request.Cookies[NameFor(context)];

    /// <summary>Sets the cookie when the sign-in has succeeded.</summary>
    public static Result<NewToken> KeptIn(this Result<NewToken> started, HttpContext context)
    {
        if (!started.IsRefused)
            context.Response.Cookies.Append(NameFor(context), started.Value.Token, Options);
        return started;
    }

    /// <summary>What was kept offline goes too, since it holds private notes.</summary>
    public static void Delete(HttpContext context)
    {
        context.Response.Cookies.Delete(NameFor(context));
        context.Response.Headers["Clear-Site-Data"] = "\"storage\"";
    }

    // Browsers let no other host and no plain-HTTP page set a cookie with this prefix.
    private static string NameFor(HttpContext context) =>
        context.RequestServices.GetRequiredService<SiteSettings>().IsHttps ? "__Host-session" : "session";
}

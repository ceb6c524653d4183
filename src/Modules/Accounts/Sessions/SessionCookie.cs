using Microsoft.Extensions.DependencyInjection;
using Unpopular.SharedKernel.Settings;

namespace Unpopular.Accounts.Sessions;

internal static class SessionCookie
{
    // This is the longest that browsers keep a cookie. The stored session decides when the sign-in really ends.
    private static readonly TimeSpan Lifetime = TimeSpan.FromDays(400);

    public static string? Read(HttpContext context) => context.Request.Cookies[NameFor(context)];

    /// <summary>Gives the browser its cookie, unless the sign-in was refused.</summary>
    public static void SetIfStarted(HttpContext context, Result<NewToken> started)
    {
        if (started.IsRefused)
            return;

        // The cookie is Lax, so that a link from a mail or a chat opens signed in.
        var options = new CookieOptions
        {
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
            MaxAge = Lifetime,
        };
        context.Response.Cookies.Append(NameFor(context), started.Value.Token, options);
    }

    /// <summary>Also clears the drafts, and the pages kept offline, which hold private notes.</summary>
    public static void Delete(HttpContext context)
    {
        context.Response.Cookies.Delete(NameFor(context));
        context.Response.Headers["Clear-Site-Data"] = "\"storage\"";
    }

    // Browsers let no other host and no plain-HTTP page set a cookie whose name begins with "__Host-".
    private static string NameFor(HttpContext context)
    {
        var site = context.RequestServices.GetRequiredService<SiteSettings>();
        return site.IsHttps ? "__Host-session" : "session";
    }
}

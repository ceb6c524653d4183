using Unpopular.SharedKernel.Api;

namespace Unpopular.Host.Web;

/// <summary>Lets whoever posts a form bypass the caches for a while, to see the change at once on any node.</summary>
internal static class WroteCookie
{
    // A cached page may be made of cached answers, so it can be two lifetimes old.
    private static readonly TimeSpan OldestCachedPage = RecentAnswers.Lifetime * 2;
    private static readonly TimeSpan Margin = TimeSpan.FromSeconds(1);

    public static void UseWroteCookie(this WebApplication app) => app.Use(MarkWriters);

    private static Task MarkWriters(HttpContext context, RequestDelegate next)
    {
        var postsForm = HttpMethods.IsPost(context.Request.Method) && !ApiRoutes.IsForApi(context.Request.Path);
        if (postsForm)
            context.Response.OnStarting(SetCookie, context.Response);

        return next(context);
    }

    private static Task SetCookie(object state)
    {
        var response = (HttpResponse)state;
        var cookie = new CookieOptions
        {
            MaxAge = OldestCachedPage + Margin,
            HttpOnly = true,
            SameSite = SameSiteMode.Lax,
        };
        response.Cookies.Append(RecentAnswers.WroteCookie, "1", cookie);
        return Task.CompletedTask;
    }
}

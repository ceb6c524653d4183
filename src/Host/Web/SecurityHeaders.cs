using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Host.Web;

/// <summary>Adds the headers that every answer carries.</summary>
internal sealed class SecurityHeaders(RequestDelegate next, SiteSettings site, IEnumerable<OutsideImages> images)
{
    private const string HttpsOnlyForAYear = "max-age=31536000";

    private readonly ContentSecurityPolicy _policy = new(images);

    public Task InvokeAsync(HttpContext context)
    {
        // They are added only when the answer starts, because an error page clears what was set before.
        context.Response.OnStarting(AddHeaders, context);
        return next(context);
    }

    private Task AddHeaders(object state)
    {
        var context = (HttpContext)state;
        var headers = context.Response.Headers;

        headers.ContentSecurityPolicy = _policy.For(context.Features);
        headers.XContentTypeOptions = "nosniff";
        headers.XFrameOptions = "DENY";
        // OpenStreetMap's tile servers require the origin.
        headers["Referrer-Policy"] = "strict-origin-when-cross-origin";
        headers["Permissions-Policy"] = "geolocation=(self), camera=(), microphone=()";
        headers["Cross-Origin-Opener-Policy"] = "same-origin";
        if (site.IsHttps)
            headers.StrictTransportSecurity = HttpsOnlyForAYear;

        if (headers.CacheControl.Count == 0)
            KeepOutOfSharedCaches(context);

        return Task.CompletedTask;
    }

    // An answer that set no lifetime of its own is in the reader's language, and may be a fragment for htmx.
    private static void KeepOutOfSharedCaches(HttpContext context)
    {
        var isPersonal = Member.Of(context.User) is not null || !HttpMethods.IsGet(context.Request.Method);
        context.Response.Headers.CacheControl = isPersonal ? "private, no-store" : "private, no-cache";
        context.Response.Headers.Append("Vary", "Accept-Language, Cookie, HX-Request");
    }
}

using Unpopular.SharedKernel.Pages;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Host.Web;

internal sealed class SecurityHeaders(RequestDelegate next, SiteSettings site, IEnumerable<OutsideImages> images)
{
    private readonly string _policy = PolicyWith(images, widget: null, nonce: null, fetches: null);

    public Task InvokeAsync(HttpContext context)
    {
        // When the answer starts, because an error page clears what was set before.
        context.Response.OnStarting(Add, context.Response);
        return next(context);
    }

    private static string PolicyWith(
        IEnumerable<OutsideImages> images,
        OutsideWidget? widget,
        StyleNonce? nonce,
        OutsideFetches? fetches
    )
    {
        var sources = $"'self' {widget?.Origins}".TrimEnd();
        return string.Join(
            "; ",
            "default-src 'none'",
            $"script-src {sources}",
            nonce is null ? $"style-src {sources}" : $"style-src {sources} 'nonce-{nonce.Value}'",
            $"connect-src {sources} {fetches?.Origins}".TrimEnd(),
            $"frame-src {widget?.Origins ?? "'none'"}",
            "font-src 'self'",
            "manifest-src 'self'",
            "worker-src 'self'",
            $"img-src {string.Join(' ', ["'self'", "data:", "blob:", .. images.Select(image => image.Origin).Distinct()])}",
            "form-action 'self'",
            "base-uri 'none'",
            "frame-ancestors 'none'"
        );
    }

    private Task Add(object state)
    {
        var response = (HttpResponse)state;
        var headers = response.Headers;
        var page = response.HttpContext.Features;
        var (widget, nonce, fetches) = (page.Get<OutsideWidget>(), page.Get<StyleNonce>(), page.Get<OutsideFetches>());
        headers.ContentSecurityPolicy = (widget, nonce, fetches) is (null, null, null)
            ? _policy
            : PolicyWith(images, widget, nonce, fetches);
        headers.XContentTypeOptions = "nosniff";
        headers.XFrameOptions = "DENY";
        // OpenStreetMap's tile servers require the origin.
        headers["Referrer-Policy"] = "strict-origin-when-cross-origin";
        headers["Permissions-Policy"] = "geolocation=(self), camera=(), microphone=()";
        headers["Cross-Origin-Opener-Policy"] = "same-origin";
        if (site.IsHttps)
            headers.StrictTransportSecurity = "max-age=31536000";

        // What set no lifetime of its own is in the reader's language, and may be a fragment for htmx.
        if (headers.CacheControl.Count == 0)
        {
            var isPersonal =
                Member.Of(response.HttpContext.User) is not null
                || !HttpMethods.IsGet(response.HttpContext.Request.Method);
            headers.CacheControl = isPersonal ? "private, no-store" : "private, no-cache";
            headers.Append("Vary", "Accept-Language, Cookie, HX-Request");
        }

        return Task.CompletedTask;
    }
}

using System.Globalization;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.Primitives;

namespace Unpopular.Host.Web;

/// <summary>Keeps the compressed pages that every signed-out visitor gets alike. It stands early in the pipeline, so a hit costs almost nothing.</summary>
internal sealed class PageCache(ChangeCounter changes) : IOutputCachePolicy
{
    // Not a place's own page, which counts its views, nor any page with a form.
    private static readonly string[] Shared =
    [
        "/map",
        "/provinces",
        "/categories",
        "/about",
        "/feed.atom",
        "/api/v1/totals",
    ];

    private static readonly StringValues VaryByHeaders = new([
        "Accept-Encoding",
        "HX-Request",
        "HX-Current-URL",
        "HX-History-Restore-Request",
        "Origin",
    ]);

    public static void AddTo(IServiceCollection services) =>
        services
            .AddSingleton<PageCache>()
            .AddOutputCache(cache =>
            {
                (cache.SizeLimit, cache.MaximumBodySize) = (16 << 20, 256 << 10);
                cache.AddBasePolicy(cache.ApplicationServices.GetRequiredService<PageCache>());
            });

    /// <summary>Marks whoever posts a form, for as long as a kept answer may be older than that.</summary>
    public static Task MarkWriters(HttpContext context, RequestDelegate next)
    {
        if (HttpMethods.IsPost(context.Request.Method) && !SharedKernel.Api.ApiRoutes.IsForApi(context.Request.Path))
            context.Response.OnStarting(Mark, context.Response);
        return next(context);

        static Task Mark(object response)
        {
            ((HttpResponse)response).Cookies.Append(
                RecentAnswers.WroteCookie,
                "1",
                new()
                {
                    MaxAge = (RecentAnswers.Lifetime * 2) + TimeSpan.FromSeconds(1),
                    HttpOnly = true,
                    SameSite = SameSiteMode.Lax,
                }
            );
            return Task.CompletedTask;
        }
    }

    public ValueTask CacheRequestAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        var request = context.HttpContext.Request;
        if (
            !HttpMethods.IsGet(request.Method)
            || (request.Path != "/" && !Array.Exists(Shared, path => request.Path.StartsWithSegments(path)))
            || !IsAnonymous(request)
        )
            return default;

        context.EnableOutputCaching =
            context.AllowCacheLookup =
            context.AllowCacheStorage =
            context.AllowLocking =
                true;
        context.ResponseExpirationTimeSpan = RecentAnswers.Lifetime;
        context.CacheVaryByRules.HeaderNames = VaryByHeaders;
        context.CacheVaryByRules.CacheKeyPrefix = string.Create(
            CultureInfo.InvariantCulture,
            $"{changes.Count} {CurrentLanguage} {request.QueryString}"
        );
        return default;
    }

    public ValueTask ServeFromCacheAsync(OutputCacheContext context, CancellationToken cancellation) => default;

    // Whatever holds an antiforgery token or was made for a member says "no-store".
    public ValueTask ServeResponseAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        var response = context.HttpContext.Response;
        context.AllowCacheStorage &=
            response.StatusCode == StatusCodes.Status200OK
            && response.Headers.SetCookie.Count == 0
            && !response.Headers.CacheControl.ToString().Contains("no-store", StringComparison.Ordinal)
            && !context.HttpContext.Request.Query.ContainsKey(SharedKernel.Pages.LanguageSwitch.Key);
        return default;
    }

    // By the cookies that are known to change nothing, so that a new one is safe by default.
    private static bool IsAnonymous(HttpRequest request) =>
        request.Headers.Authorization.Count == 0
        && request.Cookies.Keys.All(name =>
            name == SharedKernel.Pages.LanguageSwitch.Key
            || name.StartsWith(".AspNetCore.Antiforgery.", StringComparison.Ordinal)
        );
}

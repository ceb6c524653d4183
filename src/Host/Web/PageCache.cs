using System.Globalization;
using Microsoft.AspNetCore.OutputCaching;
using Microsoft.Extensions.Primitives;
using Unpopular.SharedKernel.Pages;

namespace Unpopular.Host.Web;

/// <summary>
/// Keeps the compressed pages that every signed-out visitor gets alike. It stands early in the pipeline, so a hit costs
/// almost nothing.
/// </summary>
internal sealed class PageCache(ChangeCounter changes) : IOutputCachePolicy
{
    // Two kinds of page must stay out of this list: a place's own, which counts its views, and any that posts a form.
    private static readonly string[] SharedPaths =
    [
        "/map",
        "/provinces",
        "/categories",
        "/kinds",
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

    public static void AddTo(IServiceCollection services)
    {
        services.AddSingleton<PageCache>();
        services.AddOutputCache(cache =>
        {
            cache.SizeLimit = 16 * ByteSize.Megabyte;
            cache.MaximumBodySize = 256 * ByteSize.Kilobyte;
            cache.AddBasePolicy(cache.ApplicationServices.GetRequiredService<PageCache>());
        });
    }

    public ValueTask CacheRequestAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        var request = context.HttpContext.Request;
        if (!AsksForSharedPage(request) || !IsAnonymous(request))
            return ValueTask.CompletedTask;

        context.EnableOutputCaching = true;
        context.AllowCacheLookup = true;
        context.AllowCacheStorage = true;
        context.AllowLocking = true;
        context.ResponseExpirationTimeSpan = RecentAnswers.Lifetime;

        // The count of commits is in the key, so that a change made by this process shows at once.
        context.CacheVaryByRules.HeaderNames = VaryByHeaders;
        context.CacheVaryByRules.CacheKeyPrefix = string.Create(
            CultureInfo.InvariantCulture,
            $"{changes.Count} {CurrentLanguage} {request.QueryString}"
        );
        return ValueTask.CompletedTask;
    }

    public ValueTask ServeFromCacheAsync(OutputCacheContext context, CancellationToken cancellation) =>
        ValueTask.CompletedTask;

    public ValueTask ServeResponseAsync(OutputCacheContext context, CancellationToken cancellation)
    {
        if (!SuitsEveryone(context.HttpContext.Response))
            context.AllowCacheStorage = false;

        return ValueTask.CompletedTask;
    }

    private static bool AsksForSharedPage(HttpRequest request)
    {
        if (!HttpMethods.IsGet(request.Method))
            return false;

        return request.Path == "/" || Array.Exists(SharedPaths, path => request.Path.StartsWithSegments(path));
    }

    private static bool IsAnonymous(HttpRequest request) =>
        request.Headers.Authorization.Count == 0 && request.Cookies.Keys.All(IsHarmlessCookie);

    // Only these cookies are known to change no page. Any other bypasses the cache, so a new one is safe by default.
    private static bool IsHarmlessCookie(string name) =>
        name == LanguageSwitch.Key || name.StartsWith(".AspNetCore.Antiforgery.", StringComparison.Ordinal);

    private static bool SuitsEveryone(HttpResponse response)
    {
        if (response.StatusCode != StatusCodes.Status200OK)
            return false;

        var switchesLanguage = response.HttpContext.Request.Query.ContainsKey(LanguageSwitch.Key);
        if (switchesLanguage || response.Headers.SetCookie.Count > 0)
            return false;

        // Whatever holds an antiforgery token or was made for a member says "no-store".
        return !response.Headers.CacheControl.ToString().Contains("no-store", StringComparison.Ordinal);
    }
}

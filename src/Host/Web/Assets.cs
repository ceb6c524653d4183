namespace Unpopular.Host.Web;

/// <summary>Serves the bundled scripts, styles and fonts.</summary>
internal static class Assets
{
    private const string CacheForAYear = "max-age=31536000, immutable";

    public static void AddAssets(this WebApplicationBuilder builder)
    {
        // Run from a checkout, the assets lie in the source tree, and would otherwise be served uncached.
        builder.WebHost.UseStaticWebAssets();
        builder.Configuration["ReloadStaticAssetsAtRuntime"] = builder.Environment.IsDevelopment().ToString();
    }

    public static void UseAssetHeaders(this WebApplication app) => app.Use(AddHeaders);

    private static Task AddHeaders(HttpContext context, RequestDelegate next)
    {
        // A service worker may otherwise control only the pages in its own folder.
        if (context.Request.Path == "/assets/worker.js")
            context.Response.Headers["Service-Worker-Allowed"] = "/";

        // The bundler has put a hash of the content in these files' names, so they never change.
        if (context.Request.Path.StartsWithSegments("/assets/hashed"))
            CacheUnlessError(context.Response);

        return next(context);
    }

    private static void CacheUnlessError(HttpResponse response) =>
        response.OnStarting(() =>
        {
            if (response.StatusCode < StatusCodes.Status400BadRequest)
                response.Headers.CacheControl = CacheForAYear;

            return Task.CompletedTask;
        });
}

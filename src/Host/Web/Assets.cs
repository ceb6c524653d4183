namespace Unpopular.Host.Web;

internal static class Assets
{
    public static void AddAssets(this WebApplicationBuilder builder)
    {
        // Run from a checkout, the assets lie in the source tree, and would otherwise be served uncached.
        builder.WebHost.UseStaticWebAssets();
        builder.Configuration["ReloadStaticAssetsAtRuntime"] = builder.Environment.IsDevelopment().ToString();
    }

    public static void UseAssetHeaders(this WebApplication app)
    {
        app.UseWhen(
            context => context.Request.Path == "/assets/worker.js",
            worker =>
                worker.Use(
                    (context, next) =>
                    {
                        context.Response.Headers["Service-Worker-Allowed"] = "/";
                        return next(context);
                    }
                )
        );

        // The bundler has fingerprinted these, and scripts and styles ask for them under its names.
        app.UseWhen(
            context => context.Request.Path.StartsWithSegments("/assets/hashed"),
            hashed =>
                hashed.Use(
                    (context, next) =>
                    {
                        context.Response.OnStarting(() =>
                        {
                            if (context.Response.StatusCode < StatusCodes.Status400BadRequest)
                                context.Response.Headers.CacheControl = "max-age=31536000, immutable";
                            return Task.CompletedTask;
                        });
                        return next(context);
                    }
                )
        );
    }
}

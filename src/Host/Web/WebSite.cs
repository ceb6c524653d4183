using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Unpopular.Host.ShowError;
using Unpopular.SharedKernel.Forms;
using Unpopular.SharedKernel.Photos;
using Unpopular.SharedKernel.Security;

namespace Unpopular.Host.Web;

/// <summary>The HTTP side of the site: its services, and its pipeline in order.</summary>
internal static class WebSite
{
    public static WebApplicationBuilder AddWebSite(this WebApplicationBuilder builder)
    {
        builder.WebHost.ConfigureKestrel(kestrel =>
            (kestrel.AddServerHeader, kestrel.Limits.MaxRequestBodySize) = (false, BodyLimits.Default)
        );
        builder.AddAssets();

        var services = builder.Services;
        services
            .AddRazorPages(pages => pages.RootDirectory = "/Features")
            .AddCookieTempDataProvider(tempData => tempData.Cookie.Name = FormPage.Flash)
            .AddMvcOptions(mvc =>
            {
                mvc.Filters.Add(new UnhandledMethodFilter());
                mvc.ModelMetadataDetailsProviders.Add(new KeepBlankText());
            });
        services.AddAuthorization(OpenTo.AddPolicies);
        services.AddProxies(builder.Configuration);
        services.AddRateLimits(builder.Configuration);
        // Razor would otherwise write each Cyrillic letter as seven characters.
        services.AddWebEncoders(encoders => encoders.TextEncoderSettings = new TextEncoderSettings(UnicodeRanges.All));
        services.AddCompression();
        PageCache.AddTo(services);
        services.AddApi();
        return builder;
    }

    public static void UseWebSite(this WebApplication app)
    {
        app.UseForwardedHeaders();
        app.UseSecureCookies();
        app.UseLanguages();
        // Before the cache, which does not keep the headers that are added as an answer starts.
        app.UseMiddleware<SecurityHeaders>();
        app.UseOutputCache();
        app.UseAssetHeaders();
        app.Use(PageCache.MarkWriters);
        app.UseResponseCompression();
        app.UseErrorPages();
        app.UseHtmxAnswers();
        app.UseRouting();
        app.UseCors();
        app.UseAuthentication();
        app.UseRateLimiter();
        app.UseAuthorization();
        app.UseBodyLimits();

        app.MapStaticAssets().AllowAnonymous().ShortCircuit();
        LocalPhotoStore.Map(app);
        app.MapHealth();
        app.MapAppManifest();
        app.MapRazorPages().WithStaticAssets();
        app.MapApi();
        foreach (var module in Site.Modules)
            module.MapRoutes(app);
    }

    private static void UseSecureCookies(this WebApplication app) =>
        app.UseCookiePolicy(
            new()
            {
                Secure = app.Services.GetRequiredService<SiteSettings>().IsHttps
                    ? CookieSecurePolicy.Always
                    : CookieSecurePolicy.SameAsRequest,
            }
        );

    /// <summary>MVC would turn text of nothing but spaces into null, a password too.</summary>
    private sealed class KeepBlankText : IDisplayMetadataProvider
    {
        public void CreateDisplayMetadata(DisplayMetadataProviderContext context)
        {
            if (context.Key.ModelType == typeof(string))
                context.DisplayMetadata.ConvertEmptyStringToNull = false;
        }
    }
}

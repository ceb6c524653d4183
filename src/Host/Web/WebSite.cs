using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.Mvc.ModelBinding.Metadata;
using Unpopular.Host.Api;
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
        {
            kestrel.AddServerHeader = false;
            kestrel.Limits.MaxRequestBodySize = BodyLimit.DefaultBytes;
        });
        builder.AddAssets();

        var services = builder.Services;
        HangUpLogFilter.AddTo(services);
        AddPages(services);
        services.AddAuthorization(OpenTo.AddPolicies);
        services.AddProxies(builder.Configuration);
        services.AddRateLimits(builder.Configuration);
        services.AddCompression();
        PageCache.AddTo(services);
        services.AddApi();
        return builder;
    }

    public static void UseWebSite(this WebApplication app)
    {
        UseMiddleware(app);
        MapRoutes(app);
    }

    private static void AddPages(IServiceCollection services)
    {
        services
            .AddRazorPages(pages => pages.RootDirectory = "/Features")
            .AddCookieTempDataProvider(tempData => tempData.Cookie.Name = FormPage.Flash)
            .AddMvcOptions(mvc =>
            {
                mvc.Filters.Add(new UnhandledMethodFilter());
                mvc.ModelMetadataDetailsProviders.Add(new KeepBlankText());
            });

        // Razor would otherwise write each Cyrillic letter as seven characters.
        services.AddWebEncoders(encoders => encoders.TextEncoderSettings = new TextEncoderSettings(UnicodeRanges.All));
    }

    private static void UseMiddleware(WebApplication app)
    {
        app.UseForwardedHeaders();
        app.UseSecureCookies();
        app.UseLanguages();

        // The headers come before the cache, which does not keep those that are added as an answer starts.
        app.UseMiddleware<SecurityHeaders>();
        app.UseOutputCache();

        app.UseAssetHeaders();
        app.UseWroteCookie();
        app.UseResponseCompression();
        app.UseErrorPages();
        app.UseHangUps();
        app.UseHtmxAnswers();

        app.UseRouting();
        app.UseCors();
        app.UseAuthentication();
        app.UseRateLimiter();
        app.UseUnsentForms();
        app.UseAuthorization();
        app.UseBodyCheck();
    }

    private static void MapRoutes(WebApplication app)
    {
        app.MapStaticAssets().AllowAnonymous().ShortCircuit();
        LocalPhotoStore.Map(app);
        app.MapHealth();
        app.MapAppManifest();
        app.MapRazorPages().WithStaticAssets();
        app.MapApi();
        foreach (var module in Site.Modules)
            module.MapRoutes(app);
    }

    private static void UseSecureCookies(this WebApplication app)
    {
        var site = app.Services.GetRequiredService<SiteSettings>();
        var secure = site.IsHttps ? CookieSecurePolicy.Always : CookieSecurePolicy.SameAsRequest;
        app.UseCookiePolicy(new CookiePolicyOptions { Secure = secure });
    }

    /// <summary>MVC would turn text of nothing but spaces into null, even in a password.</summary>
    private sealed class KeepBlankText : IDisplayMetadataProvider
    {
        public void CreateDisplayMetadata(DisplayMetadataProviderContext context)
        {
            if (context.Key.ModelType == typeof(string))
                context.DisplayMetadata.ConvertEmptyStringToNull = false;
        }
    }
}

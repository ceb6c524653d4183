using System.Text.Encodings.Web;
using System.Text.Unicode;
using Microsoft.AspNetCore.DataProtection;
using Microsoft.AspNetCore.DataProtection.KeyManagement;
using Microsoft.AspNetCore.ResponseCompression;
using Npgsql;
using Unpopular.Host.Database;
using Unpopular.Host.ShowError;

namespace Unpopular.Host.Web;

/// <summary>The HTTP side of the site: its services, and its pipeline in order.</summary>
internal static class WebSite
{
    public static WebApplicationBuilder AddWebSite(this WebApplicationBuilder builder)
    {
        builder.WebHost.ConfigureKestrel(kestrel => kestrel.AddServerHeader = false);
        builder.AddAssets();

        var services = builder.Services;
        services.AddRazorPages(pages => pages.RootDirectory = "/Features")
            .AddMvcOptions(mvc => mvc.Filters.Add(new UnhandledMethodFilter()));
        // Razor would otherwise write each Cyrillic letter as seven characters.
        services.AddWebEncoders(encoders => encoders.TextEncoderSettings = new TextEncoderSettings(UnicodeRanges.All));
        services.AddResponseCompression(compression =>
            compression.MimeTypes = [.. ResponseCompressionDefaults.MimeTypes, "image/svg+xml", "application/atom+xml"]);
        services.Configure<BrotliCompressionProviderOptions>(brotli => brotli.Level = System.IO.Compression.CompressionLevel.Optimal);
        services.AddDataProtection().SetApplicationName("Unpopular");
        services.AddOptions<KeyManagementOptions>().Configure<NpgsqlDataSource>((keys, database) => keys.XmlRepository = new KeyRing(database));
        services.AddApi();
        return builder;
    }

    public static void UseWebSite(this WebApplication app)
    {
        app.UseMiddleware<SecurityHeaders>();
        app.UseResponseCompression();
        app.UseLanguages();
        app.UseErrorPages();
        app.UseRouting();
        app.UseCors();
        app.UseAuthorization();

        app.MapAssets();
        app.MapHealth();
        app.MapRazorPages().WithStaticAssets();
        app.MapApi();
        foreach (var module in Site.Modules) module.MapRoutes(app);
    }
}

using Alba;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Unpopular.Host;
using Unpopular.Host.Web;
using Wolverine;

namespace Unpopular.Tests.Support;

/// <summary>Puts a <see cref="TestSite"/> together as the program does it, and starts it.</summary>
internal static class SiteHosting
{
    // FastEndpoints keeps its configuration in static fields, so two sites must not start at once.
    private static readonly SemaphoreSlim OneAtATime = new(1);

    public static async Task<IHost> StartAsync(
        string database,
        bool hasSchema,
        TempFolder data,
        Mailbox mailbox,
        SiteOptions options
    )
    {
        await OneAtATime.WaitAsync();
        try
        {
            var builder = Site.CreateBuilder(SettingsOf(data, mailbox, options)).AddWebSite();
            builder.UseDatabase(database);
            AdaptToTests(builder.Services);
            if (hasSchema)
                TrustedSchema.AddTo(builder.Services);
            options.Services(builder.Services);

            if (options.Listens)
                return await ListenAsync(builder, options);

            return await AlbaHost.For(builder, app => AddRoutes(app, options));
        }
        finally
        {
            OneAtATime.Release();
        }
    }

    public static Uri AddressOf(IHost host) =>
        new(host is WebApplication listening ? listening.Urls.Single() : TestSite.PublicUrl);

    private static Dictionary<string, string?> SettingsOf(TempFolder data, Mailbox mailbox, SiteOptions options)
    {
        var settings = new Dictionary<string, string?>
        {
            ["Unpopular:Data"] = data.Path,
            ["Unpopular:PublicUrl"] = options.Listens ? "" : TestSite.PublicUrl,
            ["Unpopular:Weather:Provider"] = "none",
            ["CLOUDINARY_URL"] = "",
            ["Unpopular:Mail:Host"] = "127.0.0.1",
            ["Unpopular:Mail:Port"] = $"{mailbox.Port}",
            ["Unpopular:Mail:From"] = "places@unpopular.test",
            ["Unpopular:RateLimits:Enabled"] = "false",
            ["Unpopular:Map:TileUrl"] = "none",
            ["Logging:LogLevel:Unpopular"] = "Warning",
        };
        foreach (var (key, value) in options.Settings)
            settings[key] = value;

        return settings;
    }

    private static void AdaptToTests(IServiceCollection services)
    {
        services.AddSingleton<TimeProvider>(new TestClock());
        RememberingHasher.AddTo(services);

        // The site is alone on its database, so it need not wait to be elected leader.
        services.RunWolverineInSoloMode();
    }

    private static async Task<IHost> ListenAsync(WebApplicationBuilder builder, SiteOptions options)
    {
        builder.WebHost.UseUrls("http://127.0.0.1:0");
        var app = builder.Build();
        AddRoutes(app, options);
        await app.StartAsync();
        return app;
    }

    private static void AddRoutes(WebApplication app, SiteOptions options)
    {
        app.UseWebSite();
        options.Routes(app);
    }
}

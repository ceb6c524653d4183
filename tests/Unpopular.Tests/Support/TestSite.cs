using System.Text;
using Alba;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Npgsql;
using Unpopular.Host;
using Unpopular.Host.Commands;
using Unpopular.Host.Web;
using Unpopular.Places.Catalog;
using Unpopular.Places.Exchange.ImportPlaces;
using Unpopular.SharedKernel.Text;
using Wolverine;

namespace Unpopular.Tests.Support;

internal sealed record SiteOptions
{
    public Dictionary<string, string?> Settings { get; init; } = [];

    /// <summary>On a loopback port, for a browser. Otherwise the site is hosted in memory by Alba.</summary>
    public bool Listens { get; init; }

    public Action<IServiceCollection> Services { get; init; } = _ => { };

    public Action<WebApplication> Routes { get; init; } = _ => { };
}

/// <summary>The whole site, put together as the program does it, on a database of its own.</summary>
internal sealed class TestSite(IHost host, TempFolder data, Uri address, string connectionString, Mailbox mailbox)
    : IAsyncDisposable
{
    public const string PublicUrl = "https://unpopular.test";

    // FastEndpoints keeps its configuration in statics.
    private static readonly SemaphoreSlim OneAtATime = new(1);

    public IServiceProvider Services => host.Services;

    public IAlbaHost Alba => (IAlbaHost)host;

    public Uri Address => address;

    public string ConnectionString => connectionString;

    public TempFolder Data => data;

    public Mailbox Mailbox => mailbox;

    public TestClock Clock => (TestClock)Services.GetRequiredService<TimeProvider>();

    /// <summary>Reads English, and keeps no cookies.</summary>
    public Visitor Anyone => field ??= NewVisitor(keepsCookies: false);

    public static async Task<TestSite> StartAsync(SiteOptions? options = null)
    {
        options ??= new();
        var (database, data, mailbox) = (
            await TestDatabases.CreateAsync(),
            new TempFolder(),
            await Mailbox.StartAsync()
        );
        var settings = new Dictionary<string, string?>
        {
            ["Unpopular:Data"] = data.Path,
            ["Unpopular:PublicUrl"] = options.Listens ? "" : PublicUrl,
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

        await OneAtATime.WaitAsync();
        try
        {
            var builder = Site.CreateBuilder(settings).AddWebSite();
            builder.UseDatabase(database);
            builder.Services.AddSingleton<TimeProvider>(new TestClock());
            // Alone on its database, it need not wait to be elected.
            builder.Services.RunWolverineInSoloMode();
            options.Services(builder.Services);
            if (!options.Listens)
                return new(await AlbaHost.For(builder, Configure), data, new(PublicUrl), database, mailbox);

            builder.WebHost.UseUrls("http://127.0.0.1:0");
            var app = builder.Build();
            Configure(app);
            await app.StartAsync();
            return new(app, data, new(app.Urls.Single()), database, mailbox);
        }
        finally
        {
            OneAtATime.Release();
        }

        void Configure(WebApplication app)
        {
            app.UseWebSite();
            options.Routes(app);
        }
    }

    public Visitor NewVisitor(bool keepsCookies = true) =>
        new(
            host is IAlbaHost
                ? host.GetTestServer().CreateHandler()
                : new HttpClientHandler { AllowAutoRedirect = false, UseCookies = false },
            address,
            keepsCookies
        );

    public async Task<T> InScopeAsync<TService, T>(Func<TService, Task<T>> work)
        where TService : notnull
    {
        Language.SwitchTo(Language.English);
        await using var scope = Services.CreateAsyncScope();
        var result = await work(scope.ServiceProvider.GetRequiredService<TService>());
        await SettleAsync();
        return result;
    }

    /// <summary>Waits until every pending event has been handled.</summary>
    public Task SettleAsync() => Services.WaitForMessagesAsync(CancellationToken.None);

    public Task<int> AddStarterPlacesAsync() =>
        InScopeAsync((PlaceImporter importer) => importer.AddStarterPlacesAsync(CancellationToken.None));

    public Task<ImportReport> ImportAsync(string file, bool isDryRun = false) =>
        ImportAsync(Encoding.UTF8.GetBytes(file), new() { IsDryRun = isDryRun });

    public async Task<ImportReport> ImportAsync(byte[] file, ImportOptions? options = null)
    {
        var report = await TryImportAsync(file, options);
        Assert.Null(report.Refusal?.Message);
        return report.Value!;
    }

    public Task<Unpopular.SharedKernel.Results.Result<ImportReport>> TryImportAsync(
        byte[] file,
        ImportOptions? options = null
    ) =>
        InScopeAsync(
            (PlaceImporter importer) =>
                importer.ImportAsync(new MemoryStream(file), options ?? new(), CancellationToken.None)
        );

    public async Task<List<T>> SqlAsync<T>(string sql)
    {
        await using var command = Services.GetRequiredService<NpgsqlDataSource>().CreateCommand(sql);
        await using var reader = await command.ExecuteReaderAsync();
        var values = new List<T>();
        while (await reader.ReadAsync())
            values.Add(reader.GetFieldValue<T>(0));
        return values;
    }

    public async ValueTask DisposeAsync()
    {
        await host.StopAsync();
        await ((IAsyncDisposable)host).DisposeAsync();
        await mailbox.DisposeAsync();
        data.Dispose();
    }
}

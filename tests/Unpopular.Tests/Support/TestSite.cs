using System.Text;
using Alba;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Npgsql;
using Unpopular.Host.Commands;
using Unpopular.Places.Catalog;
using Unpopular.Places.Exchange.ImportPlaces;
using Unpopular.SharedKernel.Results;
using Unpopular.SharedKernel.Text;

namespace Unpopular.Tests.Support;

/// <summary>The whole site in the tests' process, with a database, a folder and a mail server of its own.</summary>
internal sealed class TestSite(IHost host, TempFolder data, string connectionString, Mailbox mailbox) : IAsyncDisposable
{
    public const string PublicUrl = "https://unpopular.test";

    // One usual start makes the schema for the run, and each site gets a copy of that database.
    private static readonly Lazy<Task<string>> Template = new(() => TestRun.Apart(MakeTemplateAsync));

    public IServiceProvider Services => host.Services;

    public IAlbaHost Alba => (IAlbaHost)host;

    public Uri Address { get; } = SiteHosting.AddressOf(host);

    public string ConnectionString => connectionString;

    public TempFolder Data => data;

    public Mailbox Mailbox => mailbox;

    public TestClock Clock => (TestClock)Services.GetRequiredService<TimeProvider>();

    /// <summary>A visitor who reads English, and keeps no cookies.</summary>
    public Visitor Anyone => field ??= NewVisitor(keepsCookies: false);

    public static async Task<TestSite> StartAsync(SiteOptions? options = null)
    {
        var template = await Template.Value;
        var database = await TestDatabases.CopyAsync(template);
        return await StartOnAsync(database, hasSchema: true, options ?? new SiteOptions());
    }

    public Visitor NewVisitor(bool keepsCookies = true)
    {
        if (host is IAlbaHost)
            return new Visitor(host.GetTestServer().CreateHandler(), Address, keepsCookies);

        return Visitor.OverNetwork(Address, keepsCookies);
    }

    /// <summary>Uses one of the site's services, and waits for the events that this causes.</summary>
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
        ImportAsync(Encoding.UTF8.GetBytes(file), new ImportOptions { IsDryRun = isDryRun });

    public async Task<ImportReport> ImportAsync(byte[] file, ImportOptions? options = null)
    {
        var report = await TryImportAsync(file, options);
        Assert.Null(report.Refusal?.Message);
        return report.Value!;
    }

    public Task<Result<ImportReport>> TryImportAsync(byte[] file, ImportOptions? options = null)
    {
        options ??= new ImportOptions();
        return InScopeAsync(
            (PlaceImporter importer) => importer.ImportAsync(new MemoryStream(file), options, CancellationToken.None)
        );
    }

    /// <summary>Gives the first column of each row.</summary>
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

    private static async Task<TestSite> StartOnAsync(string database, bool hasSchema, SiteOptions options)
    {
        var data = new TempFolder();
        var mailbox = await Mailbox.StartAsync();
        var host = await SiteHosting.StartAsync(database, hasSchema, data, mailbox, options);
        return new TestSite(host, data, database, mailbox);
    }

    private static async Task<string> MakeTemplateAsync()
    {
        var database = await TestDatabases.CreateAsync();
        var site = await StartOnAsync(database, hasSchema: false, new SiteOptions());
        await site.DisposeAsync();
        return database;
    }
}

using System.CommandLine;
using Unpopular.Accounts.SetUp;
using Unpopular.Host.Backups;
using Unpopular.Host.Database;
using Unpopular.Host.Web;

namespace Unpopular.Host.Commands;

internal static partial class ServeCommand
{
    private static readonly Option<string> Urls = new("--urls")
    {
        Description = $"Where to listen. By default {PublicAddress.Default}.",
        HelpName = "URL",
    };

    private static readonly Option<bool> Starter = new("--starter")
    {
        Description = "Fill a database that never held a place with starter places.",
    };

    public static Command Create()
    {
        var command = new Command("serve", "Serve the site until stopped.") { Urls, Starter };
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task RunAsync(ParseResult parsed, CancellationToken stopping)
    {
        var builder = CreateBuilder(parsed);
        await using var database = await DatabaseServer.OpenAsync(builder.Configuration, stopping);
        builder.UseDatabase(database.ConnectionString);
        builder.Services.AddSingleton(database).AddHostedService<DatabaseWatch>();

        await using var app = builder.Build();
        app.UseWebSite();
        await app.StartAsync(stopping);

        await AnnounceSetUpAsync(app, stopping);
        AnnounceAddresses(app);
        await app.WaitForShutdownAsync(stopping);
    }

    private static WebApplicationBuilder CreateBuilder(ParseResult parsed)
    {
        var settings = parsed.Settings();
        settings[WebHostDefaults.ServerUrlsKey] = parsed.GetValue(Urls);

        var builder = Site.CreateBuilder(settings).AddWebSite();
        builder.WebHost.UseUrls(ListenAddresses.Check(builder.Configuration));
        builder.Services.AddHostedService<AutomaticRebuild>();
        if (BackupSettings.Read(builder.Configuration) is { } backups)
            builder.Services.AddSingleton(backups).AddHostedService<ScheduledBackups>();
        if (parsed.GetValue(Starter))
            builder.Services.AddHostedService<StarterLoader>();

        return builder;
    }

    private static async Task AnnounceSetUpAsync(WebApplication app, CancellationToken stopping)
    {
        await using var scope = app.Services.CreateAsyncScope();
        var accounts = scope.ServiceProvider.GetRequiredService<AccountSetUp>();
        var path = await accounts.IssueFirstAdminLinkAsync(stopping);
        if (path is null)
            return;

        // The link is printed and not logged, so that it goes to the operator's terminal and to no log collector.
        var link = app.Services.GetRequiredService<PublicAddress>().Of(path);
        Console.WriteLine($"There is no admin yet. Become one at {link}");
    }

    private static void AnnounceAddresses(WebApplication app)
    {
        var logger = app.Services.GetRequiredService<ILoggerFactory>().CreateLogger("Unpopular");
        foreach (var url in app.Urls)
            LogListening(logger, url);
    }

    [LoggerMessage(LogLevel.Information, "Now listening on: {Url}")]
    private static partial void LogListening(ILogger logger, string url);
}

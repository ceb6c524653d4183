using System.CommandLine;
using Microsoft.AspNetCore.Hosting.Server;
using Microsoft.AspNetCore.Http.Features;
using MimeKit;
using Unpopular.Accounts.Mail;
using Unpopular.Host.Database;

namespace Unpopular.Host.Commands;

/// <summary>Runs the site without listening, for a command that does one thing and ends.</summary>
internal static class OneOffCommand
{
    public static WebApplicationBuilder CreateBuilder(ParseResult parsed) => CreateBuilder(parsed.Settings());

    public static WebApplicationBuilder CreateBuilder(Dictionary<string, string?> settings)
    {
        var builder = Site.CreateBuilder(settings);
        builder.WebHost.UseServer(new NoServer());
        builder.Services.AddSingleton<IMailTransport>(new NoMail());

        // Standard output is for the command's result.
        builder.Logging.AddConsole(console => console.LogToStandardErrorThreshold = LogLevel.Trace);

        // A command often ends amid the nodes' election. Wolverine logs that as an error, and the servers go on alone.
        builder.Logging.AddFilter("Wolverine.Runtime.Agents", LogLevel.Critical);
        return builder;
    }

    /// <summary>Starts the site, does the work, waits for the events that it caused, and stops the site.</summary>
    public static async Task<TResult> RunAsync<TResult>(
        this WebApplicationBuilder builder,
        Func<IServiceProvider, Task<TResult>> work,
        CancellationToken stopping
    )
    {
        await using var database = await DatabaseServer.OpenAsync(builder.Configuration, stopping);
        builder.UseDatabase(database.ConnectionString);
        await using var app = builder.Build();
        await app.StartAsync(stopping);

        try
        {
            await using var scope = app.Services.CreateAsyncScope();
            var result = await work(scope.ServiceProvider);
            await app.Services.WaitForMessagesAsync(stopping);
            return result;
        }
        finally
        {
            await app.StopAsync(CancellationToken.None);
        }
    }

    /// <summary>Does the work on the database as it is: no schema is applied and no message is handled.</summary>
    public static async Task RunWithoutStartingAsync(
        this WebApplicationBuilder builder,
        Func<IServiceProvider, Task> work,
        CancellationToken stopping
    )
    {
        await using var database = await DatabaseServer.OpenAsync(builder.Configuration, stopping);
        builder.UseDatabase(database.ConnectionString);
        await using var app = builder.Build();
        await work(app.Services);
    }

    /// <summary>
    /// A command may pick up the server's pending mail without having the server's mail settings. So it fails to send,
    /// and the server gets the next attempt.
    /// </summary>
    private sealed class NoMail : IMailTransport
    {
        public Task SendAsync(MimeMessage message, CancellationToken cancellation) =>
            throw new IOException("Mail is left for the server to send.");
    }

    private sealed class NoServer : IServer
    {
        public IFeatureCollection Features { get; } = new FeatureCollection();

        public Task StartAsync<TContext>(IHttpApplication<TContext> application, CancellationToken cancellationToken)
            where TContext : notnull => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public void Dispose() { }
    }
}

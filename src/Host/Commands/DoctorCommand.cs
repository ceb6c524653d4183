using System.CommandLine;
using Unpopular.Host.Backups;
using Unpopular.Host.Database;
using Unpopular.Host.Web;
using Unpopular.SharedKernel;

namespace Unpopular.Host.Commands;

internal static class DoctorCommand
{
    private static readonly TimeSpan LongestCheckup = TimeSpan.FromSeconds(20);

    public static Command Create()
    {
        var command = new Command(
            "doctor",
            "Try the database, the data folder and each outside service, and say how to mend what fails."
        );
        command.SetAction(RunAsync);
        return command;
    }

    private static async Task<int> RunAsync(ParseResult parsed, CancellationToken stopping)
    {
        await using var app = BuildSite(parsed);
        ICheckup[] checkups =
        [
            new FolderCheckup(SiteSettings.Read(app.Configuration)),
            new DatabaseCheckup(app.Configuration),
            new TimeZoneCheckup(SiteSettings.Read(app.Configuration), app.Configuration),
            .. app.Services.GetServices<ICheckup>(),
        ];

        var exitCode = CommandLine.Succeeded;
        foreach (var checkup in checkups)
        {
            var hasPassed = await RunAndReportAsync(checkup, stopping);
            if (!hasPassed)
                exitCode = CommandLine.Failed;
        }

        return exitCode;
    }

    private static WebApplication BuildSite(ParseResult parsed)
    {
        var builder = OneOffCommand.CreateBuilder(parsed).AddWebSite();
        builder.UseNoDatabase();
        builder.Services.AddSingleton<ICheckup, PublicUrlCheckup>();
        if (BackupSettings.Read(builder.Configuration) is { } backups)
            builder.Services.AddSingleton(backups).AddSingleton<ICheckup, BackupCheckup>();

        return builder.Build();
    }

    private static async Task<bool> RunAndReportAsync(ICheckup checkup, CancellationToken stopping)
    {
        using var patience = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        patience.CancelAfter(LongestCheckup);

        try
        {
            var finding = await checkup.RunAsync(patience.Token);
            Console.WriteLine($"ok     {checkup.Name}: {finding}");
            return true;
        }
        catch (Exception fault) when (!stopping.IsCancellationRequested)
        {
            var cause = fault is OperationCanceledException ? "No answer came in time." : fault.Message;
            Console.WriteLine($"FAULT  {checkup.Name}: {cause.ReplaceLineEndings(" ")}");
            Console.WriteLine($"       {checkup.Advice}");
            return false;
        }
    }
}
